"""The command as a user runs it, and the certificates that it stores."""

import copy
import gzip
import json
import os
import random
import re
import shlex
import shutil
import signal
import subprocess
import sys
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import pytest
from support import random_multigraphs

import planarity
from planarity._cli import main
from planarity._cli.arguments import HELP
from planarity._formats import certificate

COMMAND = [sys.executable, "-m", "planarity"]
STORED = Path(__file__).parent / "certificates"
K5 = "".join(f"{u} {v}\n" for u, v in combinations("abcde", 2))
posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and terminals")


def command(*arguments, input=b""):
    return subprocess.run([*COMMAND, *map(str, arguments)], input=input, capture_output=True)


@pytest.fixture
def k5(tmp_path):
    (path := tmp_path / "k5.txt").write_text(K5)
    return str(path)


def test_exit_statuses_and_silence_in_a_pipe():
    planar = command("check", "-", input=gzip.compress(b"a b\n"))
    assert (planar.returncode, planar.stderr) == (0, b"")
    assert planar.stdout == b"<stdin>: planar (2 vertices, 1 edge)\n"
    k5 = command("check", "-", input=K5.encode())
    assert (k5.returncode, k5.stderr) == (1, b"")
    assert b"K5" in k5.stdout and b"  d - e\n" in k5.stdout
    bad = command("check", "-", input=b"p edge 2 1\ne 1 x\n")
    assert (bad.returncode, bad.stdout) == (2, b"")
    assert bad.stderr == b"planarity: <stdin>, line 2: expected a whole number, not 'x'\n"


def test_help_and_a_small_check_import_nothing_heavy(k5):
    script = (
        "import sys; from planarity._cli import main\n"
        f"assert (main(['--help']), main(['check', {k5!r}])) == (0, 1)\n"
        "assert not {'matplotlib', 'scipy', 'networkx', 'numpy'} & set(sys.modules)\n"
        "assert not {'planarity._cli.answers', 'planarity._cli.draw'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True, capture_output=True)


@pytest.mark.thorough
@pytest.mark.skipif(not shutil.which("bash"), reason="the guide's sessions are for bash")
@pytest.mark.parametrize("name", ["*-the-shell-*.md", "*-draw-a-graph.md"])
def test_the_sessions_of_the_guide(name, tmp_path):
    [page] = (Path(__file__).parent.parent / "book" / "guide").glob(name)
    sessions = "".join(re.findall(r"(?s)```console\n(.*?)```", page.read_text(encoding="utf-8")))
    steps = re.findall(r"(?m)^\$ (?!geng)(.*)\n((?:[^$].*\n)*)", sessions)
    assert len(steps) > 3
    for line, expected in steps:
        script = f'planarity() {{ {shlex.join(COMMAND)} "$@"; }}; {line}'
        done = subprocess.run(["bash", "-c", script], cwd=tmp_path, capture_output=True, text=True)
        assert done.stderr == "" and done.stdout.startswith(expected.removesuffix("  ...\n"))


@pytest.mark.parametrize("name", HELP)
def test_help_has_examples(name, capsys):
    assert main([name, "--help"]) == 0
    assert f"planarity {name} " in capsys.readouterr().out.partition("examples:")[2]


@pytest.mark.parametrize("method", ["crossing-graph", "circle-graph"])
def test_cycle(method, k5, capsys):
    assert main(["check", k5, "--method", method, "--cycle", "a,c,e,b,d"]) == 1
    assert main(["check", k5, "--method", method, "--cycle", "a,b,c,d,z"]) == 2
    assert "'z'" in capsys.readouterr().err


def test_draw_writes_each_kind(k5, tmp_path):
    for kind, magic in ("svg", b"<?xml"), ("png", b"\x89PNG"), ("pdf", b"%PDF"):
        assert main(["draw", k5, "-o", str(tmp_path / f"k5.{kind}")]) == 0
        assert (tmp_path / f"k5.{kind}").read_bytes().startswith(magic)
    assert ElementTree.parse(tmp_path / "k5.svg").getroot().tag.endswith("svg")


@pytest.mark.parametrize("name", ["check", "filter"])
def test_output_is_replaced_only_when_complete(name, tmp_path):
    graphs, out = tmp_path / "graphs.g6", tmp_path / "out"
    graphs.write_text("C~\nC~\nC~\nC\n")
    out.write_text("precious")
    assert main([name, str(graphs), "-o", str(out)]) == 2
    assert out.read_text() == "precious" and len(list(tmp_path.iterdir())) == 2


@posix
def test_a_file_can_be_filtered_onto_itself_through_a_link(tmp_path):
    graphs, link = tmp_path / "graphs.g6", tmp_path / "link.g6"
    graphs.write_text("C~\nD~{\n")
    graphs.chmod(0o600)
    link.symlink_to(graphs)
    assert main(["filter", str(graphs), "-o", str(link)]) == 0
    assert graphs.read_text() == "C~\n" and link.is_symlink()
    assert graphs.stat().st_mode & 0o777 == 0o600


@posix
@pytest.mark.parametrize("arguments", [["check"], ["filter"], ["filter", "--jobs", "2"]])
@pytest.mark.parametrize("ending", ["closed pipe", "Ctrl-C"])
def test_quiet_endings(arguments, ending, tmp_path):
    (graphs := tmp_path / "many.g6").write_bytes(b"C~\n" * 200_000)
    with subprocess.Popen(
        [*COMMAND, *arguments, graphs],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        assert process.stdout.readline()
        if ending == "Ctrl-C":
            os.killpg(process.pid, signal.SIGINT)
            process.stdout.read()
        else:
            process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == (130 if ending == "Ctrl-C" else 141)


@posix
def test_sigterm_leaves_no_draft(tmp_path):
    arguments = [*COMMAND, "filter", "-o", tmp_path / "out.g6"]
    with subprocess.Popen(arguments, stdin=subprocess.PIPE) as process:
        process.stdin.write(b"C~\n" * 50_000)  # more than a pipe holds, so the work has begun
        process.terminate()
        assert process.wait() == 143
    assert not list(tmp_path.iterdir())


@posix
@pytest.mark.parametrize(
    "words, status",
    [("g.txt >&- 2>&-", 0), ("- <&-", 2), ("absent 2< g.txt", 2), ("g.txt -o d/", 2)],
)
def test_awkward_streams_never_read_as_not_planar(words, status, tmp_path):
    (tmp_path / "g.txt").write_text("a b\n")
    script = ["sh", "-c", f'"$@" check {words}', "sh", *COMMAND]
    done = subprocess.run(script, cwd=tmp_path, capture_output=True)
    assert done.returncode == status and b"Traceback" not in done.stderr


@posix
def test_output_to_dev_stdout_keeps_a_log(k5, tmp_path):
    (log := tmp_path / "log").write_text("earlier\n")
    with log.open("a") as file:
        subprocess.run([*COMMAND, "check", k5, "-o", "/dev/stdout"], stdout=file)
    assert log.read_text().startswith(f"earlier\n{k5}: not planar")


@posix
def test_progress_shows_on_a_terminal():
    screen, terminal = os.openpty()
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": terminal}
    with subprocess.Popen([*COMMAND, "filter"], **pipes) as process:
        os.close(terminal)
        process.stdin.write(b"C~\nD~{\n")
        process.stdin.flush()
        assert process.stdout.readline() == b"C~\n"
        shown = b""
        while b"kept" not in shown:
            shown += os.read(screen, 100)
    os.close(screen)
    assert b"2 graphs read, 1 kept" in shown


@pytest.mark.parametrize("graph", ["multigraph.txt", "petersen.txt", "several.s6"])
def test_certificates_of_version_1_still_verify(graph):
    """These files were written by the first release. Never write them again."""
    proof = STORED / f"{Path(graph).stem}.v1.json"
    assert main(["verify", str(STORED / graph), str(proof)]) == 0


@pytest.mark.filterwarnings("ignore:NetworkX miscounts")
def test_many_graphs_have_a_certificate_each(tmp_path, capsys):
    graphs, proof = str(tmp_path / "graphs.s6"), tmp_path / "proof.json"
    planarity.write_all(random_multigraphs(150, seed=1), graphs)
    assert main(["check", graphs, "--json", "-o", str(proof)]) == 1
    assert main(["verify", graphs, str(proof)]) == 0
    lines = proof.read_text().splitlines(True)
    planar = [nx.is_planar(nx.Graph(graph.edges)) for graph in planarity.read_all(graphs)]
    assert [json.loads(line)["planar"] for line in lines] == planar
    assert f"{sum(planar)} of 150" in capsys.readouterr().out
    for wrong in lines[:-1], lines[::-1], lines + lines[:1]:
        proof.write_text("".join(wrong))
        assert main(["verify", graphs, str(proof)]) == 1


def test_verify_runs_no_method(k5, tmp_path):
    proof = str(tmp_path / "proof.json")
    main(["check", k5, "--json", "-o", proof])
    script = (
        "import sys; from planarity._cli import main\n"
        f"assert main(['verify', {k5!r}, {proof!r}]) == 0\n"
        "assert 'planarity._methods.left_right' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script], check=True, capture_output=True)


def record_of(graph):
    return json.loads(certificate.dumps(planarity.check(graph)))


def test_a_certificate_outlives_a_shuffle():
    rng = random.Random(2)
    for graph in random_multigraphs(60, seed=2):
        edges = [edge[::-1] for edge in rng.sample(graph.edges, len(graph.edges))]
        shuffled = planarity.Graph(edges, graph.vertices[::-1])
        assert certificate.verify(shuffled, record_of(graph)) == planarity.is_planar(graph)


def places(value):
    for key in value if isinstance(value, dict) else range(len(value)):
        yield value, key
        if isinstance(value[key], list):
            yield from places(value[key])


@pytest.mark.parametrize("theirs", [nx.octahedral_graph(), nx.petersen_graph()], ids=str)
def test_any_one_change_to_a_certificate_is_rejected(theirs):
    graph = planarity.Graph(theirs.edges)
    record = record_of(graph)
    del record["format"], record["version"]
    for holder, key in list(places(record)):
        true = copy.copy(holder[key])
        for false in None, True, False, -1, 0, 3, 10**30, 1.0, "x", [], [[]], {}:
            if repr(false) != repr(true):
                old, holder[key] = holder[key], false
                with pytest.raises(planarity.CertificateError):
                    certificate.verify(graph, record)
                holder[key] = old
    assert certificate.verify(graph, record) == record["planar"]


def test_a_rotation_on_the_torus_is_rejected():
    graph = planarity.Graph(combinations(range(4), 2))
    record = record_of(graph)
    record["rotation"][0].reverse()
    with pytest.raises(planarity.CertificateError, match="genus"):
        certificate.verify(graph, record)
