/// The checks with which JavaScript throws a `TypeError`.
extension JS {
    static func requireObject(_ value: JSValue, _ key: JSString) throws -> JSValue {
        guard !isNullish(value) else { throw JSProperties.unreadable(value, key) }
        return value
    }

    static func required<Value>(_ value: Value?, _ key: JSString) throws -> Value {
        guard let value else { throw JSProperties.unreadable(.undefined, key) }
        return value
    }

    @inline(never)
    static func callable(_ value: JSValue, _ source: JSString) throws -> JSFunction {
        guard let function = value.reference as? JSFunction else {
            throw JSException.typeError("\(source) is not a function")
        }
        return function
    }
}
