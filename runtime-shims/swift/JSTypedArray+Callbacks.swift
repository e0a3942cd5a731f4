extension JSTypedArray {
    final func map(_ transform: JSFunction) throws -> Self { try Self.of(mapped(by: transform)) }
    final func filter(_ test: JSFunction) throws -> Self { try Self.of(filtered(by: test)) }

    final func join(_ separator: JSString = ",") -> JSString {
        var result = JSString()
        for index in 0..<count { result.append((index > 0 ? separator : "") + JS.primitiveToText(get(index))) }
        return result
    }
}
