from argparse import ArgumentParser
from typing import Any

from django.db import connection

from bondline.config.celery import app
from bondline.core.commands import BondlineCommand, count


class Command(BondlineCommand):
    help = "Run a Celery worker."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--queues",
            default="quick,slow",
            choices=["quick", "slow", "quick,slow"],
            help="quick: checks, triggers and email; slow: imports, PDFs, sizing and plans (default: both)",
        )
        parser.add_argument("--processes", type=count, default=2, help="jobs at once (default: %(default)s)")

    def handle(self, *args: Any, queues: str, processes: int, **options: Any) -> None:
        connection.close()  # Forked processes must not share it.
        # Time limits hold only under the prefork pool.
        pool = ["--pool=prefork", f"--concurrency={processes}", f"--queues={queues}"]
        alone = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
        app.start(["--quiet", "worker", *pool, *alone])
