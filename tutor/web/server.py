"""Shows a site on this machine alone."""

from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from tutor.core.errors import InputError
from tutor.web import messages as say

HOST = "127.0.0.1"
_USUAL_PORT = 8000
# The system's own table of types may be wrong about these, as on many a Windows.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm"}


class _Handler(SimpleHTTPRequestHandler):
    extensions_map = SimpleHTTPRequestHandler.extensions_map | _TYPES

    def handle(self) -> None:
        with suppress(ConnectionError):  # a reload cuts downloads short
            super().handle()

    def log_message(self, format: str, *args: object) -> None:
        pass


def local_server(folder: Path, port: int | None = None) -> ThreadingHTTPServer:
    """Without a `port` it takes the usual one, or any if that is taken."""
    handler = partial(_Handler, directory=str(folder))
    try:
        return ThreadingHTTPServer((HOST, _USUAL_PORT if port is None else port), handler)
    except OSError as error:
        if port is not None:
            raise InputError(say.NO_PORT(port=port, why=error.strerror)) from None
    return ThreadingHTTPServer((HOST, 0), handler)


def address(server: ThreadingHTTPServer) -> str:
    return f"http://{HOST}:{server.server_port}/"
