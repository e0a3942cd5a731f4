/// A class as a value: a function with a prototype, which inherits the statics of its parent.
final class JSClass: JSFunction {
    let name: JSString
    let parent: JSClass?
    let instancePrototype: JSObject
    let isBuiltin: Bool
    var constructor: JSFunction?
    let plainCall = PlainCall()

    /// What a call without `new` runs, for the built-in classes that allow one. It is set after the class is made.
    final class PlainCall {
        var function: JSFunction?
    }

    private static let builtins = JSTable()
    static let object = JSClass("Object", parent: nil, inheriting: nil, isBuiltin: true)

    @inline(never)
    private init(_ name: JSString, parent: JSClass?, inheriting inherited: JSObject?, isBuiltin: Bool) {
        self.name = name
        self.parent = parent
        self.isBuiltin = isBuiltin
        instancePrototype = JSDerivedObject(prototype: inherited)
        super.init(
            body: .variadic { [plainCall] this, arguments in
                if let function = plainCall.function { return try function.apply(this, arguments) }
                throw JSException.typeError("Class constructor \(name) cannot be invoked without 'new'")
            })
        instancePrototype.jsDefine(.string("constructor"), .object(self), flags: JSProperty.hidden)
        jsDefine(.string("name"), .string(name), flags: JSProperty.configurable)
        jsDefine(.string("prototype"), .object(instancePrototype), flags: 0)
    }

    static func define(_ name: JSString, _ parent: JSValue) -> JSClass {
        let base = parent.unlessUndefined?.cast(JSClass.self)
        return JSClass(name, parent: base, inheriting: (base ?? object).instancePrototype, isBuiltin: false)
    }

    /// `Object`, `Array`, `TypeError` and the like: always the same object for one name.
    @inline(never)
    static func builtin(_ name: JSString) -> JSClass {
        if name == "Object" { return object }
        if let known = builtins.entry(for: .string(name)) { return known.pointee.value.cast(JSClass.self) }
        let isError = name == "Error" || isKind(name, of: "Error")
        var parent: JSClass?
        if let inherited = parentName(of: name) { parent = builtin(inherited) }
        let made = JSClass(name, parent: parent, inheriting: (parent ?? object).instancePrototype, isBuiltin: true)
        if isError {
            made.instancePrototype.jsDefine(.string("name"), .string(name), flags: JSProperty.hidden)
            made.instancePrototype.jsDefine(.string("message"), .string(""), flags: JSProperty.hidden)
        }
        builtins.entry(adding: .string(name)).pointee.value = .object(made)
        return made
    }

    static func isTypedArray(_ name: JSString) -> Bool { isKind(name, of: "Array") && name != "TypedArray" }

    private static func parentName(of name: JSString) -> JSString? {
        if isKind(name, of: "Error") { return "Error" }
        if isKind(name, of: "Function") { return "Function" }
        return isTypedArray(name) ? "TypedArray" : nil
    }

    /// As `TypeError` is a kind of `Error`.
    private static func isKind(_ name: JSString, of general: JSString) -> Bool {
        name.count > general.count && name.part(name.count - general.count, name.count) == general
    }

    override func jsPrototype() -> JSObject? { parent ?? super.jsPrototype() }
}
