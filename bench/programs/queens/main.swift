// Measures backtracking and small arrays: n queens, quicksort and union-find.
var seed = 42
func random(_ limit: Int) -> Int {
    seed = seed * 48271 % 2147483647
    return seed % limit
}

struct Board {
    let size: Int
    var columns, rising, falling: [Bool]
    init(size: Int) {
        self.size = size
        columns = Array(repeating: false, count: size)
        rising = Array(repeating: false, count: 2 * size)
        falling = rising
    }

    mutating func place(_ row: Int) -> Int {
        if row == size { return 1 }
        var found = 0
        for column in 0..<size {
            if columns[column] || rising[row + column] || falling[row - column + size] { continue }
            (columns[column], rising[row + column], falling[row - column + size]) = (true, true, true)
            found += place(row + 1)
            (columns[column], rising[row + column], falling[row - column + size]) = (false, false, false)
        }
        return found
    }
}

func quicksort(_ values: inout [Int], _ low: Int, _ high: Int) {
    if low >= high { return }
    let pivot = values[(low + high) / 2]
    var i = low, j = high
    while i <= j {
        while values[i] < pivot { i += 1 }
        while values[j] > pivot { j -= 1 }
        if i <= j {
            values.swapAt(i, j)
            i += 1
            j -= 1
        }
    }
    quicksort(&values, low, j)
    quicksort(&values, i, high)
}

struct DisjointSets {
    private var parent, size: [Int]
    private(set) var count: Int
    init(count: Int) {
        parent = Array(0..<count)
        size = Array(repeating: 1, count: count)
        self.count = count
    }

    mutating func find(_ start: Int) -> Int {
        var item = start
        while parent[item] != item {
            parent[item] = parent[parent[item]]
            item = parent[item]
        }
        return item
    }

    mutating func union(_ a: Int, _ b: Int) {
        var big = find(a), small = find(b)
        if big == small { return }
        if size[big] < size[small] { swap(&big, &small) }
        parent[small] = big
        size[big] += size[small]
        count -= 1
    }
}

func main() {
    var board = Board(size: 12)
    print("queens \(board.place(0))")
    var medians = 0, groups = 0
    for _ in 0..<10 {
        var values = (0..<100000).map { _ in random(1000000) }
        quicksort(&values, 0, values.count - 1)
        medians += values[values.count / 2]
        var sets = DisjointSets(count: 200000)
        for _ in 0..<300000 { sets.union(random(200000), random(200000)) }
        groups += sets.count
    }
    print("medians \(medians)\ngroups \(groups)")
}

main()
