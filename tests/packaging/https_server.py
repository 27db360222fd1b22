"""Answers every https request on the loopback address with 404, and prints its address: https_server.py CERTIFICATE KEY"""

import ssl
import sys
from http.server import BaseHTTPRequestHandler, HTTPServer


class NotFound(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(404)
        self.send_header("Content-Length", "0")
        self.end_headers()


context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
context.load_cert_chain(*sys.argv[1:3])
server = HTTPServer(("127.0.0.1", 0), NotFound)
server.socket = context.wrap_socket(server.socket, server_side=True)
print("%s:%d" % server.server_address, flush=True)
server.serve_forever()
