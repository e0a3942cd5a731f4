/// A place in a table that may change while it is walked.
struct JSTableCursor {
    let table: JSTable
    private var index = -1
    private var serial = -1

    init(_ table: JSTable) {
        self.table = table
    }

    @inline(__always)
    mutating func nextEntry() -> JSTable.EntryPointer? {
        let isInPlace = index >= 0 && index < table.used && table.entries[index].serial == serial
        var next = isInPlace ? index &+ 1 : indexAfterSerial()
        while next < table.used && !table.entries[next].isLive { next &+= 1 }
        guard next < table.used else { return nil }
        (index, serial) = (next, table.entries[next].serial)
        return table.entries + next
    }

    @inline(never)
    private func indexAfterSerial() -> Int {
        var (low, high) = (table.firstLive, table.used)
        while serial >= 0 && low < high {
            let middle = (low + high) / 2
            if table.entries[middle].serial > serial { high = middle } else { low = middle + 1 }
        }
        return low
    }
}
