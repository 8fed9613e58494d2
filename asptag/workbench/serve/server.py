"""The workbench's HTTP server: one page, and one address at which only that page may ask questions."""

from __future__ import annotations

import base64
import hashlib
import hmac
import json
import secrets
import socketserver
import sys
from collections.abc import Callable
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from pathlib import Path
from typing import Any
from urllib.parse import parse_qs, urlsplit

from asptag.errors import AsptagError
from asptag.output import html

REQUEST_SIZE = 256 << 10
"""Bytes in a question, which holds a sentence, its answers and the text of the rules."""

_SCRIPTS = ("bench_choices.js", "bench_trees.js", "bench_saving.js", "bench.js")


def _source(*names: str) -> str:
    return html.source(*names, folder=Path(__file__).parent)


class Server(socketserver.ThreadingTCPServer):
    daemon_threads = True
    allow_reuse_address = sys.platform != "win32"  # There it would let another program share the port.

    def __init__(self, port: int, answer: Callable[[dict[str, Any]], dict[str, Any]]) -> None:
        try:
            super().__init__(("127.0.0.1", port), _Handler)
        except OSError as error:
            raise AsptagError(f"cannot listen on port {port}: {error.strerror}; try another --port") from None
        self.answer, self.token, port = answer, secrets.token_urlsafe(24), self.server_address[1]
        self.hosts = [f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")]
        self.url = f"http://{self.hosts[0]}/?token={self.token}"
        script = f'"use strict";\n{html.source(*html.SHARED_SCRIPTS)}\n{_source(*_SCRIPTS)}'
        page = _source("bench.html").replace("/* style */", html.source("page.css") + _source("bench.css"))
        page = page.replace("/* script */", script)
        self.page = page.encode()
        digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
        self.policy = (
            f"default-src 'none'; script-src 'sha256-{digest}'; style-src 'unsafe-inline'; img-src data:; "
            "connect-src 'self'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'"
        )

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), OSError):  # A tab that was closed is nobody's fault.
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: Server
    timeout = 20

    def do_GET(self) -> None:
        if self._admitted("/"):
            self._send(HTTPStatus.OK, self.server.page, "text/html")

    def do_POST(self) -> None:
        if not self._admitted("/ask"):
            return
        length = self.headers.get("Content-Length", "")
        if not (length.isascii() and length.isdigit()):
            return self._refuse(HTTPStatus.LENGTH_REQUIRED, "a question must give its length")
        if len(length) > 9 or int(length) > REQUEST_SIZE:
            size = REQUEST_SIZE >> 10
            return self._refuse(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, f"a question may have {size} KB at most")
        try:
            question = json.loads(self.rfile.read(int(length)))
        except (ValueError, RecursionError):
            question = None
        if not isinstance(question, dict):
            return self._refuse(HTTPStatus.BAD_REQUEST, "a question must be a JSON object")
        try:
            answer = self.server.answer(question)
        except AsptagError as error:
            return self._refuse(HTTPStatus.BAD_REQUEST, str(error))
        self._send(HTTPStatus.OK, json.dumps(answer).encode(), "application/json")

    def _admitted(self, path: str) -> bool:
        """Check a request's host, origin, token and path, and refuse it if one is wrong.

        Another site can reach this port through the browser, even under a host name of its own that it points
        at this address.
        """
        hosts, origin = self.headers.get_all("Host", []), self.headers.get("Origin")
        address = urlsplit(self.path if self.path[:1] == "/" else "")
        token = parse_qs(address.query).get("token", [""])[0]
        if len(hosts) != 1 or hosts[0] not in self.server.hosts:
            self._refuse(HTTPStatus.FORBIDDEN, "the Host is not this server")
        elif origin not in (None, f"http://{hosts[0]}"):
            self._refuse(HTTPStatus.FORBIDDEN, "the Origin is another site")
        elif not hmac.compare_digest(token.encode(), self.server.token.encode()):
            self._refuse(
                HTTPStatus.FORBIDDEN, "the token is wrong: open the address that asptag serve printed"
            )
        elif address.path != path:
            self._refuse(HTTPStatus.NOT_FOUND, "there is nothing at this address")
        else:
            return True
        return False

    def _refuse(self, status: HTTPStatus, message: str) -> None:
        self._send(status, message.encode(errors="backslashreplace"), "text/plain")

    def _send(self, status: HTTPStatus, body: bytes, kind: str) -> None:
        self.send_response(status)
        self.send_header("Content-Type", f"{kind}; charset=utf-8")
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Content-Security-Policy", self.server.policy)
        self.send_header("X-Content-Type-Options", "nosniff")
        self.send_header("Referrer-Policy", "same-origin")
        self.send_header("Cache-Control", "no-store")
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, format: str, *args: Any) -> None:
        """Log nothing, since each request's address contains the secret token."""
