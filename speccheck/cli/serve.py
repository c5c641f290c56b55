"""speccheck serve"""

from pathlib import Path

import click

from speccheck.cli import options


@click.command("serve")
@click.option("--port", type=click.IntRange(0, 65535), default=8613, show_default=True, help="0 takes any free port.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@options.rules
def serve_command(port: int, no_browser: bool, rule_paths: tuple[Path, ...]) -> None:
    """Open a page on this computer to check sheets and evaluate bids. Stop it with Ctrl-C."""
    import webbrowser

    from speccheck.api.sheets import load_rules
    from speccheck.web.server import listening

    server, address = listening(port, load_rules(rule_paths).files)
    click.echo(f"speccheck is at {address} (this computer only). Stop it with Ctrl-C.")
    if not no_browser:
        webbrowser.open(address)
    server.run()
