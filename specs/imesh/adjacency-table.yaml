group: adjacency

state:
  # The adjacency table as last seen, or empty.
  costs: List<AdjacencyCost>
  # Whether setAdjTable has said what getAdjTable will give, and the mesh has not changed since.
  costsPromised: bool

defs:
  "givesAll(cost: AdjacencyCost)": int(cost) >= 1 && int(cost) <= 3
  # The header and the guide disagree on which index is the row, so both entries have to promise everything.
  "complete(from: int, to: int)": >-
    to == 0 || (len(costs) > 0 && !twins && givesAll(costs[4 * from + to]) && givesAll(costs[4 * to + from]))
  "availableIn(table: List<AdjacencyCost>, side: List<Entity>)": >-
    len(table) == 16 && table[len(side) == 2 ? 5 : 10] == AdjacencyCost.AVAILABLE
  "promised(side: List<Entity>)": availableIn(costs, side)
  missingSides: distinctCells(flatMap(elements, e => absentParts(rank(e), corners[e])))
  "isTable(table: List<AdjacencyCost>)": >-
    len(table) == 16 && table[0] == AdjacencyCost.AVAILABLE
    && all(table, (cost, i) => i % 5 == 0 ? int(cost) == 0 || int(cost) == 7 : int(cost) >= 0 && int(cost) < 7)
  "tableFor(ranks: List<int>)": >-
    map(range(16), i => !has(ranks, div(i, 4)) || !has(ranks, i % 4) ? AdjacencyCost.UNAVAILABLE
    : i % 5 == 0 ? AdjacencyCost.AVAILABLE : AdjacencyCost.ALL_ORDER_N)
  requests: >-
    map(dim == 3 ? [[0, 3], [0, 2, 3], [0, 1, 3], [0, 1, 2, 3]] : [[0, 2], [0, 1, 2]], ranks => tableFor(ranks))

requirements:
  adjacency.table.available:
    level: must
    says: Where the diagonal of the adjacency table says AVAILABLE, every edge or face of every element exists.
    source: iMesh.h, getAdjTable
  adjacency.table.set:
    level: must
    says: A requested table is either refused with NOT_SUPPORTED, or granted in every entry and handed back as it now is.
    source: iMesh.h, setAdjTable

operations:
  getAdjTable:
    doc: >-
      Gives a table of four by four. Its diagonal tells which types of entity all exist, and the rest what it costs to
      get from one type to another, and whether that gives all neighbours or only some.
    source: iMesh.h, getAdjTable
    out: { table: List<AdjacencyCost> }
    observer: true
    cases:
      - { id: adjacency.table.set, when: costsPromised, returns: { table: costs } }
      - id: adjacency.table
        level: must
        says: The table has 16 entries, AVAILABLE for vertices, availability on the diagonal and costs elsewhere.
        returns: { table: { size: 16 } }
        ensures: isTable(out.table)
        then: { costs: out.table }
        also:
          - id: adjacency.table.cells
            level: must
            says: The faces of a mesh in two dimensions, and the regions of one in three, are always AVAILABLE.
            when: dim >= 2 && some(elements, e => rank(e) == dim)
            ensures: out.table[5 * dim] == AdjacencyCost.AVAILABLE
          - id: adjacency.table.available
            when: len(corners) > 0 && len(corners) < 60
            ensures: "!some(missingSides, side => availableIn(out.table, side))"

  setAdjTable:
    doc: Asks for the entities and adjacencies that the application needs, and gives back the table that is then in force.
    inout: { table: { type: List<AdjacencyCost>, from: "slice(pick(requests), 0, oneOf(16, 16, 15, 4))" } }
    requires: [dim >= 2, len(corners) < 60]
    cases:
      - id: adjacency.table.size
        level: should
        says: A table with fewer than 16 entries is refused.
        source: iMesh guide 6, IN arrays
        when: len(table) < 16
        fails: any
      # What becomes of edges and faces that exist when they are no longer wanted is not said anywhere.
      - id: adjacency.table.set
        when: has(requests, table) && all(elements, e => table[5 * rank(e)] == AdjacencyCost.AVAILABLE)
        mayFail: NOT_SUPPORTED
        ensures:
          - isTable(out.table)
          - >-
            all(table, (wanted, i) => wanted == AdjacencyCost.UNAVAILABLE
            || (i % 5 == 0 ? out.table[i] == wanted : givesAll(out.table[i])))
        then: { costs: out.table, costsPromised: true, possibleSides: missingSides }
