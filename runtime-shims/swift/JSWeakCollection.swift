/// Each key holds its own value, so that the value goes when the key does.
class JSWeakCollection: JSObject {
    private static var made = 0.0

    /// What the keys know this collection by, without keeping it alive.
    private let identity: JSValue
    /// A symbol has nowhere to hold a value.
    private let symbols = JSTable()

    override init() {
        JSWeakCollection.made += 1
        identity = .number(JSWeakCollection.made)
    }

    final func has(_ key: JSValue) -> Bool { entry(for: key) != nil }

    @discardableResult
    final func delete(_ key: JSValue) -> Bool {
        guard let entry = entry(for: key) else { return false }
        (key.reference?.jsProperties?.weakValues ?? symbols).remove(entry)
        return true
    }

    fileprivate final func entry(for key: JSValue) -> JSTable.EntryPointer? {
        key.isSymbol ? symbols.entry(for: key) : key.reference?.jsProperties?.weakValues?.entry(for: identity)
    }

    fileprivate final func entry(adding key: JSValue) throws -> JSTable.EntryPointer {
        if key.isSymbol && JSSymbol.keyFor(key.asSymbol) == nil { return symbols.entry(adding: key) }
        guard let properties = key.reference?.jsTable() else {
            throw JSException.typeError(
                self is JSWeakMap ? "Invalid value used as weak map key" : "Invalid value used in weak set")
        }
        let values = properties.weakValues ?? JSTable()
        properties.weakValues = values
        return values.entry(adding: identity)
    }

    override func jsClass() -> JSClass { JSClass.builtin(jsTag()) }
}

final class JSWeakMap: JSWeakCollection {
    static func empty() -> JSWeakMap { JSWeakMap() }

    static func from(_ entries: JSValue = .undefined) throws -> JSWeakMap {
        let result = JSWeakMap()
        if !JS.isNullish(entries) {
            try JS.iterate(entries).drainPairs { key, value in try result.set(key, value) }
        }
        return result
    }

    func get(_ key: JSValue) -> JSValue { entry(for: key)?.pointee.value ?? .undefined }

    @discardableResult
    func set(_ key: JSValue, _ value: JSValue) throws -> JSWeakMap {
        try entry(adding: key).pointee.value = value
        return self
    }

    override func jsTag() -> JSString { "WeakMap" }
}

final class JSWeakSet: JSWeakCollection {
    static func empty() -> JSWeakSet { JSWeakSet() }

    static func from(_ values: JSValue = .undefined) throws -> JSWeakSet {
        let result = JSWeakSet()
        if !JS.isNullish(values) { try JS.iterate(values).drainElements { try result.add($0) } }
        return result
    }

    @discardableResult
    func add(_ value: JSValue) throws -> JSWeakSet {
        _ = try entry(adding: value)
        return self
    }

    override func jsTag() -> JSString { "WeakSet" }
}
