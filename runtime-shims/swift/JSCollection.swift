/// What maps and sets share.
class JSCollection: JSIterable {
    final let table = JSTable()

    final func size() -> Int { table.count }
    final func has(_ key: JSValue) -> Bool { table.entry(for: key) != nil }

    @discardableResult
    final func delete(_ key: JSValue) -> Bool {
        guard let entry = table.entry(for: key) else { return false }
        table.remove(entry)
        return true
    }

    final func clear() {
        while table.count > 0 { table.remove(table.entries + table.firstLive) }
    }

    /// A collection keeps -0 as 0.
    static func normalized(_ key: JSValue) -> JSValue {
        if case .number(let number) = key { .number(number + 0) } else { key }
    }

    /// A set's values are its keys.
    var hasValues: Bool { true }

    final func keys() -> JSIterator { JSCollectionIterator(self, kind: .keys) }
    final func values() -> JSIterator { JSCollectionIterator(self, kind: .values) }
    final func entries() -> JSIterator { JSCollectionIterator(self, kind: .entries) }

    final func forEach(_ action: JSFunction) throws {
        var cursor = JSTableCursor(table)
        let isMap = hasValues
        while let entry = cursor.nextEntry()?.pointee {
            try action.call(isMap ? entry.value : entry.key, entry.key, .object(self))
        }
    }

    override func iterator() -> JSIterator { hasValues ? entries() : keys() }
}

private final class JSCollectionIterator: JSKeyedIterator {
    private var cursor: JSTableCursor
    private let isOverMap: Bool

    init(_ collection: JSCollection, kind: JSIterationKind) {
        cursor = JSTableCursor(collection.table)
        isOverMap = collection.hasValues
        super.init(kind: kind)
    }

    override func step(_: JSValue) -> Bool {
        guard !isDone, let entry = cursor.nextEntry()?.pointee else { return end() }
        give(key: entry.key, value: isOverMap ? entry.value : entry.key)
        return true
    }

    override func jsTag() -> JSString { isOverMap ? "Map Iterator" : "Set Iterator" }
}
