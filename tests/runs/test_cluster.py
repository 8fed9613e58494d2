"""Runs on a Dask cluster on loopback."""

import asyncio
import os
import signal
import socket

import pytest

from asptag.runs.worker import PATIENCE
from tests.runs.test_runs import ENDLESS, SENTENCES, WRAPPING, send, start

distributed = pytest.importorskip("distributed", reason="needs the extra 'cluster'")


@pytest.fixture(scope="module")
def cluster():
    options = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
    }
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **options) as local:
        yield local


def test_a_result_that_is_slow_to_arrive_is_fetched_once(cli, cluster, monkeypatch):
    fetch, fetched = distributed.Client._gather_remote, []

    async def slowly(client, *arguments):
        fetched.extend(client._gather_keys)
        await asyncio.sleep(4 * PATIENCE if len(fetched) < 10 else 0)
        return await fetch(client, *arguments)

    monkeypatch.setattr(distributed.Client, "_gather_remote", slowly)
    run = cli("count", "--scheduler", cluster.scheduler_address, stdin="John sleeps\nMary sleeps\n")
    assert run.out == "1\tJohn sleeps\n1\tMary sleeps\n"
    assert len(fetched) == 2


def test_the_time_limit_holds_on_a_cluster(cli, cluster, tmp_path):
    (tmp_path / "g.tag").write_text(WRAPPING)
    options = ("-g", tmp_path / "g.tag", "--timeout", 1, "--scheduler", cluster.scheduler_address)
    assert cli("count", *options, stdin=f"a\n{ENDLESS}\na\n").out.splitlines() == [
        "1\ta",
        f"limit\t{ENDLESS}",
        "1\ta",
    ]


def test_a_worker_killed_midway_loses_and_repeats_nothing(cli, cluster):
    sentences = SENTENCES * 6
    process = start("parse", "--format", "json", "--scheduler", cluster.scheduler_address)
    with distributed.Client(cluster) as client:
        victim = next(iter(client.run(os.getpid).values()))
    send(process, *sentences[:-30])
    first = process.stdout.readline()
    os.kill(victim, signal.SIGKILL)
    send(process, *sentences[-30:])
    process.stdin.close()
    assert first + process.stdout.read() == cli("parse", "--format", "json", stdin="\n".join(sentences)).out
    assert process.wait() == 1


def test_an_absent_scheduler_is_named(cli, monkeypatch):
    monkeypatch.setattr("asptag.runs.cluster.CONNECTING", 0.5)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))  # Bound and not listening, so that nothing else can be there.
        address = f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        run = cli("count", "--scheduler", address, "John sleeps")
    assert run.status == 2
    assert f"cannot reach a Dask scheduler at {address}" in run.err


def test_a_scheduler_without_workers_is_noticed_and_waited_for():
    options = {"dashboard_address": None, "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"}}
    with distributed.LocalCluster(
        n_workers=0, processes=False, protocol="tcp", host="127.0.0.1", **options
    ) as empty:
        process = start("count", "--scheduler", empty.scheduler_address, "John sleeps")
        assert "the scheduler has no workers" in process.stderr.readline()
        empty.scale(1)
        assert process.communicate()[0] == "1\tJohn sleeps\n"
