/// ToPrimitive. Generated code defines only the methods that a program names, so the built-in `toString`s are here.
enum JSPrimitives {
    /// The lists whose elements are being joined, of which JavaScript shows a cycle as nothing.
    private static let joining = AnyJSArray()

    /// `hint` is `string`, `number` or `default`.
    static func from(_ value: JSValue, hint: JSString) throws -> JSValue {
        guard let object = value.reference else { return value }
        return try convert(object, hint: hint)
    }

    @inline(never)
    private static func convert(_ object: JSObject, hint: JSString) throws -> JSValue {
        let receiver = JSValue.object(object)
        if let custom = try JSProperties.read(receiver, .symbol(JSSymbol.wellKnown("toPrimitive"))).reference {
            let result = try JS.callable(.object(custom), "Symbol.toPrimitive").callWith(receiver, .string(hint))
            if result.reference == nil { return result }
        } else if let result = try attempt(hint == "string" ? "toString" : "valueOf", on: object) {
            return result
        } else if let result = try attempt(hint == "string" ? "valueOf" : "toString", on: object) {
            return result
        }
        throw JSException.typeError("Cannot convert object to primitive value")
    }

    @inline(never)
    private static func attempt(_ name: JSString, on object: JSObject) throws -> JSValue? {
        let receiver = JSValue.object(object)
        guard let property = object.jsLookup(.string(name)) else {
            return name == "toString" && object.jsPrototype() != nil ? .string(try builtinText(of: object)) : nil
        }
        guard let method = try property.read(on: receiver).reference as? JSFunction else { return nil }
        let result = try method.callWith(receiver)
        return result.reference == nil ? result : nil
    }

    static func builtinText(of object: JSObject) throws -> JSString {
        if let list = object as? JSList { return try text(ofList: list, separator: ",") }
        if let function = object as? JSFunction { return function.sourceText() }
        return object is JSError ? try text(ofError: object) : try tagText(of: object)
    }

    static func tagText(of object: JSObject) throws -> JSString {
        let tag = try JSProperties.read(.object(object), .symbol(JSSymbol.wellKnown("toStringTag")))
        return "[object \(tag.isString ? tag.asString : object.jsTag())]"
    }

    static func text(ofError error: JSObject) throws -> JSString {
        let name = try JSProperties.read(.object(error), .string("name")).unlessUndefined ?? .string("Error")
        let message = try JSProperties.read(.object(error), .string("message")).unlessUndefined ?? .string("")
        return JSErrors.joined(name: try JS.toText(name), message: try JS.toText(message))
    }

    @inline(never)
    static func text(ofList list: JSList, separator: JSString) throws -> JSString {
        var result = JSString()
        for index in 0..<joining.count where joining.get(index).reference === list { return result }
        joining.append(.object(list))
        defer { joining.truncate(to: joining.count - 1) }
        for index in 0..<list.count {
            if index > 0 { result.append(separator) }
            guard let element = list.element(at: index), !JS.isNullish(element) else { continue }
            result.append(element.isString ? element.asString : try JS.toText(element))
        }
        return result
    }
}
