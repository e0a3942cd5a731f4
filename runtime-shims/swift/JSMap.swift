/// The type arguments only document.
typealias JSMap<Key, Value> = AnyJSMap

final class AnyJSMap: JSCollection {
    static func empty() -> AnyJSMap { AnyJSMap() }

    func get(_ key: JSValue) -> JSValue { table.entry(for: key)?.pointee.value ?? .undefined }

    @discardableResult
    func set(_ key: JSValue, _ value: JSValue) -> AnyJSMap {
        table.entry(adding: JSCollection.normalized(key)).pointee.value = value
        return self
    }

    override func jsClass() -> JSClass { JSClass.builtin("Map") }
    override func jsTag() -> JSString { "Map" }
}
