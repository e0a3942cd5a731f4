extension JS {
    static func construct(_ target: JSValue, _ arguments: AnyJSArray) throws -> JSValue {
        let type = target.reference as? JSClass
        guard let constructor = type?.constructor else {
            throw JSException.typeError("\(type?.name ?? typeOf(target)) is not a constructor")
        }
        return try constructor.apply(target, arguments)
    }

    @inline(never)
    static func instanceOf(_ value: JSValue, _ target: JSValue) throws -> Bool {
        let custom = try target.reference?.jsLookup(.symbol(JSSymbol.wellKnown("hasInstance")))?.read(on: target)
        if let test = custom?.reference as? JSFunction { return truthy(try test.callWith(target, value)) }
        guard target.reference is JSFunction else {
            throw JSException.typeError("Right-hand side of 'instanceof' is not callable")
        }
        guard let prototype = (target.reference as? JSClass)?.instancePrototype else { return false }
        var link = value.reference?.jsPrototype()
        while let current = link, current !== prototype { link = current.jsPrototype() }
        return link != nil
    }
}
