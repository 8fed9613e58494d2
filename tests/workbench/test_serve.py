"""The workbench: its guards over plain HTTP, and its page in Chromium. Tests start their own servers."""

import base64
import http.client
import json
import os
import signal
import subprocess
import sys
import threading
from contextlib import closing, contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import pytest

import asptag
from asptag.output import meaning
from asptag.workbench import suite
from asptag.workbench.serve.server import REQUEST_SIZE
from tests.output import samples
from tests.runs.test_runs import ENDLESS, WRAPPING, until

GRAMMAR = (Path(__file__).parents[1] / "stored" / "readings-1.tag").read_text()
SENTENCE = "cats see dogs with hats with cats"


def request(port, method, path, body=None, headers=()):
    assert port, "the server did not start"  # Without a port, the request would go to port 80.
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=100)) as connection:
        connection.request(method, path, body, dict(headers))
        response = connection.getresponse()
        return response.status, response.read().decode()


class Served:
    def __init__(self, folder, *words):
        command = [sys.executable, "-m", "asptag", "serve", *map(str, words)]
        self.process = subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True)
        self.folder, self.url = folder, self.process.stdout.readline().strip()
        self.port, self.query = urlsplit(self.url).port, urlsplit(self.url).query

    def ask(self, action, **fields):
        status, body = request(
            self.port, "POST", f"/ask?{self.query}", json.dumps({"action": action, **fields})
        )
        return json.loads(body) if status == 200 else status

    def close(self):
        self.process.send_signal(signal.SIGTERM)
        self.process.communicate(timeout=30)


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    folder = tmp_path_factory.mktemp("serve")
    (folder / "g.tag").write_text(GRAMMAR)
    with closing(Served(folder, "-g", "g.tag", "--suite", "kept.tsv")) as served:
        yield served


def test_it_listens_on_loopback_alone(served):
    import psutil

    sockets = psutil.Process(served.process.pid).net_connections()
    assert [each.laddr for each in sockets if each.status == "LISTEN"] == [("127.0.0.1", served.port)]


@pytest.mark.parametrize("method, path", [("GET", "/"), ("POST", "/ask")])
def test_only_its_own_page_is_answered(served, method, path):
    def status(query=served.query, **headers):
        return request(served.port, method, f"{path}?{query}", '{"action": "status"}', headers)[0]

    own = f"localhost:{served.port}"
    assert status() == status(Host=own, Origin=f"http://{own}") == 200
    assert status("") == status("token=") == status(served.query[:-1]) == status("token=%C3%A9") == 403
    assert status(Host=f"elsewhere.invalid:{served.port}") == status(Host="127.0.0.1") == 403
    assert status(Origin="http://elsewhere.invalid") == status(Origin="null") == 403


def test_it_serves_no_file_and_rules_read_none(served):
    for path in ("/g.tag", "/../g.tag", "/bench.js"):
        assert request(served.port, "GET", f"{path}?{served.query}")[0] == 404
    assert (
        "#include is not allowed"
        in served.ask("parse", sentence=SENTENCE, rules='#include "g.tag".')["error"]
    )


def test_a_large_or_malformed_question_is_refused(served):
    def status(body, headers=()):
        return request(served.port, "POST", f"/ask?{served.query}", body, headers)[0]

    assert status("", {"Content-Length": str(REQUEST_SIZE + 1)}) == 413
    assert status("", {"Content-Length": "-1"}) == 411
    assert status("{") == status("[]") == status("[" * 50_000) == served.ask("dance") == 400
    for fields in (
        {"sentence": 1},
        {"sentence": "\ud800"},
        {"answers": [1]},
        {"rank": -1},
        {"format": "html"},
    ):
        assert served.ask("picture", **fields) == 400


def test_a_derivation_comes_with_its_meaning(tmp_path):
    sentence = next(row.sentence for row in suite.read(suite.beside("frames")).rows if row.count != 0)
    with closing(Served(tmp_path, "-g", "frames")) as served:
        records = served.ask("parse", sentence=sentence)["result"]["records"]
    first = next(each for each in records if isinstance(each, dict) and "cost" in each)
    assert records[first["meaning"]].splitlines() == meaning.lines(
        asptag.Parser("frames").parse(sentence).best()
    )


def test_a_long_parse_is_stopped_by_the_user_or_the_limit(tmp_path):
    (tmp_path / "g.tag").write_text(WRAPPING)
    with closing(Served(tmp_path, "-g", "g.tag", "--timeout", 1.5)) as served:
        assert "time limit of 1.5 s" in served.ask("parse", sentence=ENDLESS)["error"]
        replies = []
        threading.Thread(target=lambda: replies.append(served.ask("parse", sentence=ENDLESS))).start()
        until(lambda: served.ask("stop") or replies)
        assert replies[0]["error"] == "stopped"
        assert served.ask("parse", sentence="a")["total"] == "1"
        assert "--suite FILE" in served.ask("save", sentence="a")["error"]
    assert served.process.returncode == 0


class Browser:
    """The little of the WebDriver protocol that these tests need."""

    def __init__(self, port):
        self._port, self._session = port, "/session"

    def send(self, path, method="POST", **fields):
        body = json.dumps(fields) if method == "POST" else None
        status, text = request(self._port, method, self._session + path, body)
        assert status == 200, text
        return json.loads(text)["value"]

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map((each) => each.textContent)"
        return self.send("/execute/sync", script=script, args=[selector])

    def settle(self):
        until(lambda: self.texts("body.ready:not(.busy)"))

    def _element(self, selector, text=""):
        found = self.send("/elements", using="css selector", value=selector)
        at = next(i for i, each in enumerate(self.texts(selector)) if text in each)
        return "/element/{}".format(*found[at].values())

    def click(self, selector, text=""):
        self.send(f"{self._element(selector, text)}/click")
        self.settle()

    def type(self, selector, text):
        self.send(f"{self._element(selector)}/clear")
        self.send(f"{self._element(selector)}/value", text=text)
        self.settle()

    def screenshot(self):
        return base64.b64decode(self.send("/screenshot", "GET"))


@contextmanager
def browsing(url, folder):
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
    flags += " --disable-component-update --disable-sync --window-size=1400,960"
    flags += " --no-sandbox" * (hasattr(os, "geteuid") and os.geteuid() == 0)
    options = {"binary": samples.program("chromium"), "args": flags.split()}
    options["prefs"] = {"download.default_directory": str(folder)}
    with subprocess.Popen([samples.program("chromedriver"), "--port=0"], stdout=subprocess.PIPE) as driver:
        try:
            started = next(line for line in driver.stdout if b"successfully" in line)
            browser = Browser(int(started.split()[-1].strip(b".")))
            session = browser.send("", capabilities={"alwaysMatch": {"goog:chromeOptions": options}})
            browser._session += f"/{session['sessionId']}"
            try:
                browser.send("/url", url=url)
                browser.settle()
                yield browser
            finally:
                browser.send("", "DELETE")
        finally:
            driver.terminate()


@pytest.fixture(scope="module")
def browser(served):
    with browsing(served.url, served.folder) as browser:
        yield browser


def test_from_typing_to_saving(served, browser, cli):
    def count():
        return browser.texts("#count")[0]

    browser.type("#sentence", f"{SENTENCE}\n")
    assert (count(), browser.texts("#derived .word")) == ("5", SENTENCE.split())
    promised = browser.texts("#choices small")[0].split()[0]
    browser.click("#choices .yes")
    assert count() == promised
    browser.click("#undo")
    assert count() == "5"

    browser.click("#tabs button", "Rules")
    browser.type("#rules", ':- tree(W, "on_noun"')
    browser.click("#apply")
    assert "rules:" in browser.texts("#why")[0]
    browser.type("#rules", ':- tree(4, "on_noun").')
    browser.click("#apply")
    assert count() == "2"
    browser.click("#tabs button", "Choices")
    while browser.texts("#choices .no"):
        browser.click("#choices .no")
    assert count() == "1"
    shown = browser.texts("#derived text")

    browser.click("#picture option", "SVG")
    (picture,) = until(lambda: list(served.folder.glob("*.svg")))
    assert ">on_verb<" in picture.read_text()
    browser.click("#save")
    assert "Saved on line 1" in until(lambda: browser.texts("#saved")[0])
    (row,) = suite.read(str(served.folder / "kept.tsv")).rows
    assert row.sentence == SENTENCE and "see>4" in row.reading.require
    assert cli("test", "-g", served.folder / "g.tag", served.folder / "kept.tsv").status == 0

    browser.click("#tabs button", "Rules")
    browser.type("#rules", "")
    browser.click("#apply")
    browser.type("#sentence", "cats see dogs\n")
    browser.click("#tabs button", "Suite")
    browser.click("#sentences button", SENTENCE)
    assert (count(), browser.texts("#derived text")) == ("1", shown)
    browser.send("/refresh")
    browser.settle()
    assert (count(), browser.texts("#derived text")) == ("1", shown)


def test_picking_a_tree_and_looking_at_a_words_trees(browser):
    browser.type("#sentence", "dogs see dogs with hats with hats\n")
    browser.click("#later")
    browser.click("#later")
    third = browser.texts("#derivation text")
    browser.click("#pick")
    assert (browser.texts("#count"), browser.texts("#derivation text")) == (["1"], third)
    browser.click("#tokens button", "with")
    browser.click("#focus button", "Trees of")
    assert (len(browser.texts("#exhibits img")), len(browser.texts("#exhibits img.used"))) == (2, 1)


def test_a_failure_is_explained_and_a_saved_grammar_is_read_again(served, browser):
    browser.type("#sentence", "cats see <b>mice</b>\n")
    assert "unknown word" in browser.texts("#headline")[0] and not browser.texts("header b, #failed b")
    browser.type("#sentence", "cats see mice\n")
    assert browser.texts("#tokens .unknown") == ["mice3"]
    (served.folder / "g.tag").write_text(GRAMMAR + "word mice: {")
    assert "g.tag:11" in until(lambda: browser.texts("#fault")[0])
    (served.folder / "g.tag").write_text(GRAMMAR + "word mice: noun")
    until(lambda: browser.texts("#count") == ["1"])
    assert browser.texts("#fault") == [""]


def test_a_class_is_drawn_with_its_reason_and_is_not_counted_as_a_tree(tmp_path):
    body = "<syn>{ node [cat=s] { node ?A [cat=a] node ?B [cat=b] }; ?B >> ?A }"
    good = "class Good { <syn>{ node (mark=anchor) [cat=s] } }"
    (tmp_path / "g.mg").write_text(f"{good}\nclass Bad declare ?A ?B {{ {body} }}\nvalue Good value Bad")
    with closing(Served(tmp_path, "-g", "g.mg")) as served, browsing(served.url, tmp_path) as browser:
        browser.click("button[role=tab]", "Look up")
        browser.type("#name", "Bad\n")
        assert (browser.texts("#subject"), len(browser.texts("#exhibits img"))) == (["Bad"], 1)
        assert " ".join(browser.texts("#exhibits p")[-1].split()).startswith("It has no model: these orders")
