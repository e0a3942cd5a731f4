/// Calls the shim that each line of its input names, and prints the result. See wire.ts.
enum ShimDriver {
    /// Every overload of each shim, which gives `declined()` for operands that are not its own.
    private static var shims: [String: [JSFunction]] = [:]
    private static var kept: [JSValue] = []
    private static let mismatch = JSObject()

    static func declined() -> JSValue { .object(mismatch) }

    static func register(_ name: JSString, _ shim: JSFunction) {
        shims[name.native, default: []].append(shim)
    }

    static func serve() throws {
        while let line = readLine() {
            var tokens = line.split(separator: " ")[...]
            let name = String(tokens.removeFirst())
            let operands = AnyJSArray()
            while !tokens.isEmpty { operands.append(decode(&tokens)) }
            do {
                let result = try call(name, operands)
                print(try encode(result))
                kept.append(result)
            } catch {
                print(JS.caught(error).asObject.jsClass().name.native)
                kept.append(.undefined)
            }
        }
    }

    private static func call(_ name: String, _ operands: AnyJSArray) throws -> JSValue {
        if name == "Js.mod" { return .number(operands.numberAt(0) % operands.numberAt(1)) }
        for shim in shims["\(name)/\(operands.count)", default: []] {
            let result = try shim.apply(.undefined, operands)
            if result.reference !== mismatch { return result }
        }
        JS.fault("no shim fits \(JSString(native: name))")
    }

    private static func decode(_ tokens: inout ArraySlice<Substring>) -> JSValue? {
        let token = tokens.removeFirst()
        let rest = String(token.dropFirst())
        switch token.first {
        case "h": return nil
        case "u": return .undefined
        case "l": return .null
        case "t", "f": return .boolean(token == "t")
        case "n": return .number(Double(rest).unwrapped)
        case "b": return .bigint(JSBigInt(decimal: JSString(native: rest)))
        case "r": return kept[Int(rest).unwrapped]
        case "c": return .object(JSFunction { a, b in try JS.subtract(a, b) })
        case "s": return .string(decodeText(rest[...]))
        default:
            let array = AnyJSArray()
            while tokens.first != "]" { array.append(decode(&tokens)) }
            tokens.removeFirst()
            return .object(array)
        }
    }

    private static func decodeText(_ hex: Substring) -> JSString {
        hex.isEmpty ? "" : JSString(unit: UInt16(hex.prefix(4), radix: 16).unwrapped) + decodeText(hex.dropFirst(4))
    }

    private static func encode(_ value: JSValue?) throws -> String {
        switch value {
        case nil: return "h"
        case .null: return "l"
        case .number(let number): return number == 0 && number.sign == .minus ? "n-0" : "n" + JS.text(number).native
        case .bigint(let integer): return "b" + integer.decimalText.native
        case .string(let text):
            return "s" + (0..<text.count).map { String(0x10000 + Int(text[$0]), radix: 16).dropFirst() }.joined()
        case .object(let list as JSList):
            return try (["["] + (0..<list.count).map { try encode(list.element(at: $0)) } + ["]"]).joined(separator: " ")
        case .object(let object) where object is JSCollection: return try encode(.object(AnyJSArray.from(.object(object))))
        case .object(let object): return try "o " + encode(.object(JSObjects.entries(.object(object))))
        case .some(let other): return String(JS.primitiveToText(other).native.prefix(1))
        }
    }
}
