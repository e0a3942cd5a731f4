/// A hash table that keeps the order of insertion: an object's properties, or the contents of a map or set.
///
/// Entries lie in order, and open-addressed slots point at them. A removed entry stays until the table is rebuilt.
final class JSTable {
    struct Entry {
        var key: JSValue
        var value: JSValue
        /// Grows with each insertion, so a cursor can find its place after a rebuild.
        let serial: Int
        let hash: UInt32
        var flags: UInt8
        var isLive: Bool
    }

    /// Valid until the next insertion or removal.
    typealias EntryPointer = UnsafeMutablePointer<Entry>

    private(set) var entries = EntryPointer(bitPattern: 16).unsafelyUnwrapped
    private(set) var count = 0
    /// How many entries there are, removed ones included, and the index of the first that may be live.
    private(set) var used = 0
    private(set) var firstLive = 0
    private var capacity = 0
    private var nextSerial = 0

    /// For an object's properties: whether `Object.freeze` had it, and what weak maps hold for it.
    var isFrozen = false
    var weakValues: JSTable?

    deinit {
        entries.deinitialize(count: used)
        if capacity > 0 { entries.deallocate() }
    }

    /// Twice `capacity` of them follow the entries. Each is an entry's index, or -1.
    private var slots: UnsafeMutablePointer<Int32> {
        UnsafeMutableRawPointer(entries + capacity).assumingMemoryBound(to: Int32.self)
    }

    @inline(never) @_effects(releasenone)
    func entry(for key: JSValue) -> EntryPointer? {
        count == 0 ? nil : probe(for: key, hash: JSTable.hash(of: key))
    }

    /// A new entry is a plain property whose value is `undefined`.
    @inline(never)
    func entry(adding key: JSValue) -> EntryPointer {
        let hash = JSTable.hash(of: key)
        if count > 0, let found = probe(for: key, hash: hash) { return found }
        if used == capacity { rebuild() }
        let entry = entries + used
        entry.initialize(
            to: Entry(
                key: key, value: .undefined, serial: nextSerial, hash: hash, flags: JSProperty.plain, isLive: true)
        )
        link(used)
        used &+= 1
        count &+= 1
        nextSerial &+= 1
        return entry
    }

    @inline(never)
    func remove(_ entry: EntryPointer) {
        entry.pointee.isLive = false
        entry.pointee.key = .undefined
        entry.pointee.value = .undefined
        count &-= 1
        while firstLive < used && !entries[firstLive].isLive { firstLive &+= 1 }
    }

    @inline(__always)
    private func probe(for key: JSValue, hash: UInt32) -> EntryPointer? {
        let mask = capacity &* 2 &- 1
        var slot = Int(hash) & mask
        while slots[slot] >= 0 {
            let entry = entries + Int(slots[slot])
            if entry.pointee.hash == hash && entry.pointee.isLive && JSTable.hasKey(entry, key) { return entry }
            slot = (slot &+ 1) & mask
        }
        return nil
    }

    @inline(__always)
    private static func hasKey(_ entry: EntryPointer, _ key: JSValue) -> Bool {
        if case .number(let wanted) = key, case .number(let stored) = entry.pointee.key, wanted == stored {
            return true
        }
        return hasEqualKey(entry, key)
    }

    @inline(never)
    private static func hasEqualKey(_ entry: EntryPointer, _ key: JSValue) -> Bool {
        JS.sameValueZero(key, entry.pointee.key)
    }

    /// Reuses the slot of a removed entry, or a key that comes and goes would make an ever longer chain.
    private func link(_ index: Int) {
        let mask = capacity &* 2 &- 1
        var slot = Int(entries[index].hash) & mask
        while slots[slot] >= 0 && entries[Int(slots[slot])].isLive { slot = (slot &+ 1) & mask }
        slots[slot] = Int32(truncatingIfNeeded: index)
    }

    @inline(never)
    private func rebuild() {
        let (old, oldCount) = (entries, used)
        capacity = 4
        while capacity < count &* 2 { capacity &*= 2 }
        let byteCount = capacity &* (MemoryLayout<Entry>.stride &+ 8)
        entries = UnsafeMutableRawPointer.allocate(byteCount: byteCount, alignment: 8).assumingMemoryBound(
            to: Entry.self)
        slots.initialize(repeating: -1, count: capacity &* 2)
        (used, firstLive) = (0, 0)
        for index in 0..<oldCount where old[index].isLive {
            (entries + used).moveInitialize(from: old + index, count: 1)
            link(used)
            used &+= 1
        }
        if oldCount > 0 { old.deallocate() }
    }

    @inline(__always)
    private static func hash(of key: JSValue) -> UInt32 {
        var bits: UInt64
        switch key {
        case .string(let text): bits = text.fingerprint
        case .number(let number): bits = JS.truthy(number) ? number.bitPattern : 0
        case .object(let object): bits = UInt64(UInt(bitPattern: ObjectIdentifier(object)))
        case .symbol(let symbol): bits = UInt64(UInt(bitPattern: ObjectIdentifier(symbol)))
        case .bigint(let integer): bits = integer.fingerprint
        case .undefined, .null, .boolean: bits = 1
        }
        bits = (bits ^ bits &>> 32) &* 0x9E37_79B9_7F4A_7C15
        bits = (bits ^ bits &>> 32) &* 0xD6E8_FEB8_6659_FD93
        return UInt32(truncatingIfNeeded: bits &>> 32)
    }
}
