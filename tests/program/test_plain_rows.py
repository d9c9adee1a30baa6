"""Tables and lists as other programs write them: what is read, noted and refused."""

import json
import re
import shlex

import pytest
from conftest import run, summary, write

PATH = "source,target,cost\nash,birch,3\nbirch,cedar,4\ncedar,elm,5\n"
NUMBERED = "source,target,cost\n0,1,3\n1,2,4\n2,3,5\n"
HOSTS = "source,target\n10.0.0.1,10.0.0.2\n10.0.0.2,10.0.0.3\n10.0.0.3,10.0.0.4\n"


def read(text, *options, name="g.txt"):
    """The numbers of nodes and edges and the total cost, and the notes."""
    done = run("info", write(name, text), *options, "--json")
    found = json.loads(done.stdout)
    return (found["nodes"], found["edges"], found["total_cost"]), notes_of(done)


def notes_of(done):
    return "\n".join([done.stderr, *json.loads(done.stdout).get("notes", [])]).strip()


def refusal(text, *options, name="g.txt"):
    return run("info", write(name, text), *options, status=2).stderr


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0 1 5\n1 2 3\n2 0 4\n", (3, 3, 12)),
        ("1 2 3\n2 3 1\n3 1 2\n", (3, 3, 6)),
        ("1 2 1\n2 3 1\n1 3 1\n", (3, 3, 3)),
        ("0,1\n1,2\n", (3, 2, 2)),
        ("0,1,2\n1,2,3\n2,3,4\n", (4, 3, 9)),
        ("1 5\n2 4\n3 6\n1 2\n2 3\n", (6, 5, 5)),
        ("id,i,j\n1,5,6\n2,6,7\n", (3, 2, 2)),
        ('"from" "to" "cost"\n"e1" "a" "b" 2\n"e2" "b" "c" 3\n', (3, 2, 5)),
        ("hub a\nhub b\nhub c\n", (4, 3, 3)),
        ("1 0\n2 0\n3 1\n4 1\n5 2\n", (6, 5, 5)),
        ("ann,tea\nbob,jam\ncat,tea\ndan,egg\n", (7, 4, 4)),
        ("1 101\n2 102\n3 101\n4 103\n", (7, 4, 4)),
        ("host1,host2\nhost3,host4\nhost4,host5\n", (5, 3, 3)),
        ("client,server\nserver,db\n", (3, 2, 2)),
        ("internet,firewall\nsw1,sw2\nsw2,sw3\nfirewall,sw1\n", (5, 4, 4)),
        ("Room 1,Room 2\nRoom 2,Room 3\n", (3, 2, 2)),
        ("a b 1.250\nb c 2.500\n", (3, 2, 3.75)),
        ("a,b,1.234\nb,c,2.766\n", (3, 2, 4)),
        ("a;b;1.000\nb;c;0.500\n", (3, 2, 1.5)),
        ("# one\n1 2\n# two\n2 3\n", (3, 2, 2)),
        ("1 2\n2 3\n#\n3 1\n", (3, 3, 3)),
        ("start,end\n1,2\n2,3\n", (3, 2, 2)),
        (",0,1,2\n0,0,1,5\n1,1,2,4\n2,2,0,3\n", (3, 3, 12)),
        ("u,v,weight\n0,1,2\n1,2,3\n2,3,1\n", (4, 3, 6)),
        (
            "Source,Target,Type,Id,Label,Weight\na,b,Undirected,0,,2\nb,c,Undirected,1,,3\n",
            (3, 2, 5),
        ),
        ("local_device,remote_device\nsw1,sw2\nsw2,sw3\n", (3, 2, 2)),
        ('"from" "to" "weight"\n"1" "a" "b" 4\n"2" "b" "c" 2\n', (3, 2, 6)),
        ('"from" "to"\n"4" 1 2\n"9" 2 3\n', (3, 2, 2)),
        ("a,1 b,2 2\nb,2 c,3 3\nc,3 a,1 4\n", (3, 3, 9)),
    ],
)
def test_clean_files_are_read_without_a_note(text, expected):
    assert read(text) == (expected, "")


@pytest.mark.parametrize(
    "header",
    [
        "Circuit,Local Device,Local Port,Remote Device,Remote Port",
        "ID,Device A,Termination A,Device B,Termination B",
        "Circuit,A End,A Port,Z End,Z Port",
        "Circuit,A-End Site,A-End Port,Z-End Site,Z-End Port",
        "n,hostname,local_interface,neighbor,neighbor_interface",
        "n,lldpLocSysName,lldpLocPortId,lldpRemSysName,lldpRemPortId",
        "name,bus0,x,bus1,r",
        "name,hv_bus,vn_hv_kv,lv_bus,vn_lv_kv",
        "n,fbus,r,tbus,x",
        "n,F_BUS,r,T_BUS,x",
        "name,from_junction,k,to_junction,d",
        "ts,src_ip,src_port,dst_ip,dst_port",
        "ts,id.orig_h,id.orig_p,id.resp_h,id.resp_p",
        "ts,sa,sp,da,dp",
        "n,IPV4_SRC_ADDR,L4_SRC_PORT,IPV4_DST_ADDR,L4_DST_PORT",
        "edge_id,edge_from,edge_priority,edge_to,edge_speed",
        "trip,start_station_id,start_time,end_station_id,end_time",
    ],
)
def test_the_headings_of_a_trade_name_the_ends(header):
    # A star of numbers, so that no overlap gives the ends away; the other columns are a path.
    rows = "".join(f"{n},100,{n},{200 + n},{n + 1}\n" for n in range(1, 4))
    if "lldp" in header:
        rows = "1,r1,Gi0/1,r2,Gi0/2\n2,r2,Gi0/2,r3,Gi0/1\n3,r3,Gi0/3,r4,Gi0/3\n"
    write("pairs.csv", "r1,r4\n" if "lldp" in header else "100,203\n")
    assert read(f"{header}\n{rows}", "--demands", "pairs.csv")[0] == (4, 3, 3)


ZEEK = (
    "#separator \\x09\n#fields\tts\tid.orig_h\tid.orig_p\tid.resp_h\tid.resp_p\n"
    "#types\ttime\taddr\tport\taddr\tport\n"
    "1700000000.5\t10.0.0.1\t5000\t10.0.0.3\t80\n1700000001.5\t10.0.0.2\t5001\t10.0.0.4\t80\n"
    "#close\t2024\n"
)


@pytest.mark.parametrize(
    ("text", "expected", "note"),
    [
        ("0,1\nash,birch\nbirch,cedar\n", (3, 2, 2), "header"),
        ("0,1,2\nash,birch,4\nbirch,cedar,5\n", (3, 2, 9), "header"),
        ("0,1,2\n5,6,4.0\n6,7,5.5\n", (5, 3, 11.5), "header"),
        ("employee,manager\nann,bob\nbob,cat\n", (3, 2, 2), "header"),
        ("uplink,downlink\nsw1,sw2\nsw2,sw3\n", (3, 2, 2), "header"),
        ("hier,dort\nulm,bonn\nbonn,kiel\n", (5, 3, 3), "remove it if it is a header"),
        ("Links,May\nCircuit,A End,Z End\nc1,LON,PAR\nc2,LON,FRA\n", (3, 2, 2), "title"),
        ("id,first,second,km\n1,a,b,5\n2,b,c,6\n", (3, 2, 2), "'first' and 'second'"),
        ("ann,knows,bob\nbob,likes,cat\n", (3, 2, 2), "'1' and '3'"),
        ("a -> b 3\na -> c 4\n", (3, 2, 7), "'1' and '3'"),
        ("r1,Gi0/1,r2,Gi0/2\nr2,Gi0/2,r3,Gi0/1\n", (3, 2, 2), "'1' and '3'"),
        (
            "start,end,who,whom\n09:00,10:00,a,b\n10:00,11:00,b,c\n12:00,13:00,c,a\n",
            (3, 3, 3),
            "who",
        ),
        ("start end srcaddr dstaddr\n1 2 a b\n1 2 b c\n", (3, 2, 2), "passed over"),
        (ZEEK, (4, 2, 2), "passed over"),
        ("from to weight\n1 a b 4\n2 b c 2\n", (3, 2, 6), "no heading"),
        ("from,to,capacity\n1,2,\n2,3,\n", (3, 2, 2), "no values"),
        ("from,to,weight\n1,2,NA\n2,3,NA\n", (3, 2, 2), "no values"),
        ("from,to,cost\na,b,2\nc,,\n", (3, 1, 2), "as nodes"),
        ("_id,name,_start,_end,cost\n0,a,,,\n1,b,,,\n2,c,,,\n,,0,1,4\n", (3, 1, 4), "as nodes"),
        ("3 2\n1 2 7\n2 3 8\n", (3, 2, 15), "numbers of nodes and edges"),
        ("0 500 20\n1 400 30\n2 100 90\n0 1 7\n1 2 8\n", (6, 5, 155), "node lines"),
        ("a 15 25\nb 25 35\nc 10 20\na b 3\nb c 4\n", (6, 5, 87), "node lines"),
        ('"V1","V2"\n"ann","bob"\n"bob","cat"\n', (3, 2, 2), "header"),
        ("Alpha,Beta\nann,bob\nbob,cat\n", (3, 2, 2), "header"),
        ("Hero,Comic\nThor,AV 1\nHulk,AV 2\n", (6, 3, 3), "remove it if it is a header"),
        ('node,neighbors\na,"b,c"\nb,c\n', (4, 2, 2), "lists neighbours"),
        (",x,y,z\na,1,0,1\nb,0,1,1\n", (2, 1, 1), "not an edge list"),
        ("1 2 3\n2 1\n3 1\n", (3, 2, 2), "adjacency list"),
        ("Link,,,Use\nCircuit,A End,Z End,Status\nc1,LON,PAR,up\n", (2, 1, 1), "title"),
        ("0.5 1.5\n2.5 3.25\n", (4, 2, 2), "not an edge list"),
        ("a b 1700000001\nb c 1700000002\n", (3, 2, 3400000003), "times"),
        ("from;to;cost\na;b;1.000\nb;c;400\n", (3, 2, 401), "--decimal comma"),
        ("a b 1.500\nb c 400\n", (3, 2, 401.5), "--decimal comma"),
        ("% asym posweighted\n1 2 3\n2 1 3\n", (2, 1, 6), "added"),
        ("from,to,cost\na,b,1\n#,a,5\n", (3, 2, 6), "not as comments"),
        ("from,to,cost\na,b,1\n# c,a,5\n", (2, 1, 1), "count as comments"),
        ("#c,a,5\na,b,1\n", (2, 1, 1), "count as comments"),
        ("a b 1\n# a 5\n", (2, 1, 1), "count as comments"),
        (",a,b,c\na,0,4,2\nb,4,0,0\nc,2,0,0\n", (3, 2, 6), "matrix"),
        (",a,b,c\nc,2,,\na,,4,2\nb,4,,NaN\n", (3, 2, 6), "matrix"),
        ("x;a;b;Total\na;0;1,5;1,5\nb;1,5;0;1,5\nTotal;1,5;1,5;3\n", (2, 1, 1.5), "totals"),
        (",0,1,2\n0,0,4,2\n1,4,0,0\n2,2,0,0\n", (3, 2, 6), "matrix"),
        ('"a" "b" "c"\n"a" 0 4 2\n"b" 4 0 0\n"c" 2 0 0\n', (3, 2, 6), "matrix"),
        ("a,b,c\n0,4,2\n4,0,0\n2,0,0\n", (3, 2, 6), "matrix"),
        ('"","V1","V2","V3"\n"1",0,4,2\n"2",4,0,0\n"3",2,0,0\n', (3, 2, 6), "matrix"),
        ("a 0 4 2\nb 4 0 0\nc 2 0 0\n", (3, 2, 6), "matrix"),
        ("0 1 1\n1 0 0\n1 0 0\n", (3, 2, 2), "numbered from 1"),
        ("0 1 0 0\n0 0 2 0\n0 0 0 3\n4 0 0 0\n", (4, 4, 10), "matrix"),
        ("0 1 5\n2 0 3\n1 3 0\n", (4, 3, 8), "--format matrix"),
        ("a b c\nb c d\nc d\nd\n", (4, 5, 5), "adjacency list"),
        ("0 1 2 3\n1 2\n2\n3\n", (4, 4, 4), "adjacency list"),
        ("a,b,c\nb,a,c\nc,a,b\n", (3, 3, 3), "adjacency list"),
        ("a: b, New York\nb: a\nNew York:\n", (3, 2, 2), "adjacency list"),
        ("a pp b c\nb pd c\na pp b\nd\n", (4, 3, 3), "repeated"),
    ],
)
def test_a_guess_or_a_doubt_leaves_a_note(text, expected, note):
    found, notes = read(text)
    assert found == expected
    assert note in notes


@pytest.mark.parametrize(
    ("text", "pattern"),
    [
        ("[TITLE]\nx\n[JUNCTIONS]\nJ1 1\n[PIPES]\nP1 J1 J2 5\n", "EPANET, which"),
        ("function mpc = case2\nmpc.bus = [\n1 3 0;\n];\n", "MATPOWER"),
        ("# a\nb 2\nc 3\n# b\nc 1\n", "LGL"),
        ("1 First\n2 Second\n#\n1 2 link\n", "TGF"),
        ("1\n2\n3\n#\n1 2\n", "TGF"),
        ("1 @Ash,+N + bb\t(1) -> <2> =r1 r0\n2 @Elm,+S\t(1) -> <1> =r2 r0\n", "Rocketfuel"),
        ("DL n=3\nformat = edgelist1\ndata:\n1 2\n", "UCINET"),
        ("nodedef>name VARCHAR\na\nedgedef>node1,node2\na,b\n", "GDF"),
        ("NAME: x\nNODE_COORD_SECTION\n1 2 3\n2 4 5\n", "TSPLIB"),
        ("graph TD\nA --> B\nB --> C\n", "Mermaid|DOT"),
        ("3 2\n0 500 200\n1 400 300\n2 100 900\n0 1 7\n1 2 8\n", "node lines"),
        ("3 2\n0\t5\t2\n1\t4\t3\n2\t1\t9\n0\t1\t7\n1\t2\t8\n", "node lines"),
        ("a b c\nb d\nc e f\n", "--format adjlist"),
        (",a,b,c,note\na,0,4,2,x\nb,4,0,0,y\nc,2,0,0,z\n", "rows and columns differ"),
        ("local_device,remote_device\n", "no edges"),
        ("Id,Label\n1,ash\n2,elm\n", "lists nodes"),
        ("id,lat,lon\n1,52.5,13.4\n2,48.1,11.6\n", "lists nodes"),
        ("id,from,to\n1,a,b\n2,,\n", ":3: .*no node"),
        ("from,to,cost\n1,2,1,5\n2,3,2,5\n", ":2: .*4 cells"),
        ("1 2 5\n2 3\n3 4 1\n", ":2: .*missing"),
    ],
)
def test_what_is_no_edge_list_is_refused_by_name(text, pattern):
    assert re.search(pattern, refusal(text))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a b 2 7\nb c 3 8\n", (3, 2, 5)),
        ("a b -1 7\nb c 3 8\n", (3, 2, 15)),
        ("a b 1700000001 x\nb c 1700000002 y\n", (3, 2, 2)),
        ("71 1 2 30\n72 2 3 40\n73 3 1 50\n", (3, 3, 120)),
        ("from,to,source,target\na,b,c,d\n", (2, 1, 1)),
    ],
)
def test_advice_works(text, expected):
    advice = re.search("as in (--ends .*)", refusal(text))
    assert advice
    assert read(text, *shlex.split(advice[1]))[0] == expected


def test_no_columns_are_advised_where_none_share_a_name():
    assert "as in" not in refusal("ash 3 red 0.5\nelm 4 blue 0.7\n")


def test_only_columns_that_can_be_costs_are_offered():
    text = "from,to,capacity,delta,note\n1,2,5,-1,x\n2,3,6,2,y\n"
    assert refusal(text, "--cost", "capasity").endswith("did you mean --cost 'capacity'?\n")
    assert refusal(text, "--cost", "price").endswith("--cost unit or one of 'capacity'\n")
    assert refusal("from,to,cost,km\na,b,1,\nb,c,,2\n").endswith("give --cost unit\n")


@pytest.mark.parametrize(
    ("graph", "name", "meant"),
    [(PATH, "brich", "birch"), (PATH, "oak", None), (NUMBERED, "17", None), (NUMBERED, "02", "2")],
)
def test_a_name_is_suggested_only_if_it_is_close(graph, name, meant):
    message = refusal(graph, "--terminals", write("t.txt", f"{name}\n"))
    assert re.findall("did you mean '(.*)'", message) == ([meant] if meant else [])


@pytest.mark.parametrize(
    ("graph", "option", "text", "pairs", "note"),
    [
        (HOSTS, "--demands", ZEEK, 2, "weighs 1"),
        (HOSTS, "--demands", "10.0.0.1,5000,10.0.0.3,80\n10.0.0.2,51,10.0.0.4,0\n", 2, "weighs 1"),
        (HOSTS, "--demands", "src_ip,src_port,dst_ip,bytes\n10.0.0.1,5,10.0.0.3,9\n", 1, "'bytes'"),
        (PATH, "--demands", "from_id,to_id,from_name,to_name\n7,8,ash,elm\n", 1, "weighs 1"),
        (PATH, "--demands", "hier,dort\nash,elm\nash,cedar\n", 2, "header"),
        (PATH, "--demands", "0,1\nash,elm\nash,cedar\n", 2, "header"),
        (PATH, "--demands", "from,to,weight\nash,elm,\nash,cedar,\n", 2, "no values"),
        (PATH, "--demands", '"from" "to" "km"\n"1" "ash" "elm" 4\n', 1, "'km'"),
        (PATH, "--demands", "ash,birch,elm\n0,1,2\n1,0,0\n2,0,0\n", 2, "matrix"),
        (NUMBERED, "--demands", "0 2 1 3\n2 0 3 1\n1 3 0 2\n3 1 2 0\n", 6, "nodes 0 to 3"),
        (NUMBERED, "--demands", "hour,o,d\n1,0,3\n1,0,2\n2,0,3\n", 2, "'o' and 'd'"),
        (PATH, "--terminals", "node,group\nash,red\nbirch,red\nelm,blue\n", 1, "group"),
        (PATH, "--terminals", "ash,red\nbirch,red\nelm,blue\n", 3, "group"),
        (PATH, "--terminals", "id,city\n1,ash\n2,elm\n", 1, "'city'"),
        (PATH, "--terminals", "Hostname\nash\nelm\n", 1, "header"),
    ],
)
def test_pairs_and_terminals_are_found_among_the_nodes(graph, option, text, pairs, note):
    done = run("info", write("g.csv", graph), option, write("p.txt", text), "--json")
    assert json.loads(done.stdout)["pairs"] == pairs
    assert note in notes_of(done)


def test_a_matrix_without_names_is_refused_for_named_nodes():
    matrix = write("p.txt", "0 2 1 3\n2 0 3 1\n1 3 0 2\n3 1 2 0\n")
    assert "which nodes" in refusal(PATH, "--demands", matrix)


def test_sif_with_tabs_keeps_blanks_in_names():
    assert read("New York\tflies to\tRome\tOslo\nLima\n", name="g.sif") == ((4, 2, 2), "")


@pytest.mark.parametrize("size", [6, 70, 300])
@pytest.mark.parametrize("named", [False, True])
def test_lists_and_matrices_agree_with_networkx(size, named):
    networkx = pytest.importorskip("networkx")
    graph = networkx.gnm_random_graph(size, 2 * size, seed=size)
    if named:
        graph = networkx.relabel_nodes(graph, lambda node: f"n{node}")
    for at, (_, _, data) in enumerate(graph.edges(data=True)):
        data["weight"] = 1 + at % 7 / 2
    networkx.write_adjlist(graph, "written.txt")
    write("generated.txt", "\n".join(networkx.generate_adjlist(graph)))
    write("full.txt", "\n".join(f"{u}: {' '.join(map(str, graph[u]))}" for u in graph))
    matrix = [[graph[u].get(v, {}).get("weight", 0) for v in graph] for u in graph]
    write("bare.txt", "\n".join(" ".join(f"{entry:.18e}" for entry in row) for row in matrix))
    rows = [["", *graph], *([node, *row] for node, row in zip(graph, matrix, strict=True))]
    write("named.txt", "\n".join(",".join(map(str, row)) for row in rows))
    for file in ["written", "generated", "full", "bare", "named"]:
        found = summary("info", f"{file}.txt")
        cost = graph.size("weight" if file in ("bare", "named") else None)
        assert (found["nodes"], found["edges"], found["total_cost"]) == (size, 2 * size, cost), file
