/// The element type only documents.
typealias JSSet<Element> = AnyJSSet

final class AnyJSSet: JSCollection {
    static func empty() -> AnyJSSet { AnyJSSet() }

    @discardableResult
    func add(_ value: JSValue) -> AnyJSSet {
        _ = table.entry(adding: JSCollection.normalized(value))
        return self
    }

    override var hasValues: Bool { false }

    override func jsClass() -> JSClass { JSClass.builtin("Set") }
    override func jsTag() -> JSString { "Set" }
}
