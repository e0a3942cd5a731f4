// Measures scanning and building text: a tokenizer, a recursive-descent calculator and run-length encoding.
var seed = 42
func random(_ limit: Int) -> Int {
    seed = seed * 48271 % 2147483647
    return seed % limit
}

enum Token {
    case number(Int)
    case symbol(UInt8)
}

let operators = ["+", "-", "*"]

func generate(_ depth: Int) -> String {
    depth == 0 ? String(random(1000)) : "(\(generate(depth - 1)) \(operators[random(3)]) \(generate(depth - 1)))"
}

func isDigit(_ byte: UInt8) -> Bool { byte >= UInt8(ascii: "0") && byte <= UInt8(ascii: "9") }

func tokenize(_ text: String) -> [Token] {
    let source = Array(text.utf8)
    var tokens: [Token] = []
    var at = 0
    while at < source.count {
        if isDigit(source[at]) {
            let start = at
            while at < source.count && isDigit(source[at]) { at += 1 }
            tokens.append(.number(Int(String(decoding: source[start..<at], as: UTF8.self))!))
        } else {
            if source[at] != UInt8(ascii: " ") { tokens.append(.symbol(source[at])) }
            at += 1
        }
    }
    return tokens
}

struct Parser {
    let tokens: [Token]
    var position = 0

    mutating func expression() -> Int {
        position += 1
        if case .number(let value) = tokens[position - 1] { return value }
        let left = expression()
        guard case .symbol(let symbol) = tokens[position] else { fatalError("expected an operator") }
        position += 1
        let right = expression()
        position += 1
        switch symbol {
        case UInt8(ascii: "+"): return (left + right) % 10007
        case UInt8(ascii: "-"): return (left - right + 10007) % 10007
        default: return left * right % 10007
        }
    }
}

func encode(_ text: String) -> String {
    var result = ""
    var run = 0
    var last: Unicode.Scalar = " "
    for scalar in text.unicodeScalars {
        if run > 0 && scalar == last {
            run += 1
            continue
        }
        if run > 1 { result += String(run) }
        if run > 0 { result.unicodeScalars.append(last) }
        (last, run) = (scalar, 1)
    }
    return result + "\(run)\(last)"
}

func main() {
    var total = 0, encoded = 0
    for _ in 0..<150 {
        let source = generate(13)
        var parser = Parser(tokens: tokenize(source))
        total += parser.expression()
        encoded += encode(source).utf8.count
    }
    print("total \(total)\nencoded \(encoded)")
}

main()
