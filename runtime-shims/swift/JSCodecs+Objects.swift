extension JSCodecs {
    /// Swift's dictionaries have no order, so the keys come in sorted.
    static func dictionary<Value>(_ element: JSCodec<Value>) -> JSCodec<[String: Value]> {
        JSCodec(
            encode: { values in
                let object = JSObject()
                for (key, value) in values.sorted(by: { $0.key < $1.key }) {
                    object.setData(JSString(native: key), element.encode(value))
                }
                return .object(object)
            },
            decode: { fromPairs(fitting(try? JSObjects.entries($0)), string, element) })
    }

    /// For a value of any type. `nil` becomes `absent`. `recognize` gives the handle for an instance of a class of the API.
    static func dynamic(_ absent: JSValue, _ recognize: @escaping (JSValue) -> JSHandle?) -> JSCodec<Any?> {
        JSCodec(encode: { $0 == nil ? absent : encodeAny($0) }, decode: { decodeAny($0, recognize, []) })
    }

    private static var anything: JSCodec<Any?> { dynamic(.null) { _ in nil } }

    private static func encodeAny(_ given: Any?) -> JSValue {
        guard let given else { return .null }
        if let flag = given as? Bool { return .boolean(flag) }
        if let number = given as? Double { return .number(number) }
        if let number = given as? Int { return int.encode(number) }
        if let text = given as? String { return string.encode(text) }
        if let values = given as? [Any?] { return list(anything).encode(values) }
        if let values = given as? [String: Any?] { return dictionary(anything).encode(values) }
        return (given as? JSHandle)?.jsValue ?? .object(JSForeign(given))
    }

    /// A copy cannot hold itself, so an object that is among its own parents gets a handle.
    private static func decodeAny(
        _ value: JSValue, _ recognize: @escaping (JSValue) -> JSHandle?, _ parents: [JSObject]
    ) -> Any? {
        switch value {
        case .undefined, .null: return nil
        case .boolean(let flag): return flag
        case .number(let number): return number
        case .string(let text): return text.native
        case .object(let object) where !parents.contains(where: { $0 === object }):
            if let foreign = object as? JSForeign { return foreign.value }
            let inner = JSCodec<Any?>(encode: encodeAny, decode: { decodeAny($0, recognize, parents + [object]) })
            if object is AnyJSArray { return list(inner).decode(value) }
            if object.jsClass() === JSClass.object { return dictionary(inner).decode(value) }
        default: break
        }
        return recognize(value) ?? JSHandle(asJSHandle: value)
    }
}

/// A value of the host's, as JavaScript holds it.
private final class JSForeign: JSObject {
    let value: Any

    init(_ value: Any) {
        self.value = value
    }
}
