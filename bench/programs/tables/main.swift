// Measures tables of whole numbers: knapsack, longest common subsequence and counting change.
var seed = 42
func random(_ limit: Int) -> Int {
    seed = seed * 48271 % 2147483647
    return seed % limit
}

let modulus = 1000000007
struct Item { let weight, value: Int }

func knapsack(_ items: [Item], _ capacity: Int) -> Int {
    var best = [Int](repeating: 0, count: capacity + 1)
    for item in items {
        for room in stride(from: capacity, through: item.weight, by: -1) {
            best[room] = max(best[room], best[room - item.weight] + item.value)
        }
    }
    return best[capacity]
}

func commonLength(_ a: [Int], _ b: [Int]) -> Int {
    var table = [[Int]](repeating: [Int](repeating: 0, count: b.count + 1), count: a.count + 1)
    for i in 1...a.count {
        for j in 1...b.count {
            table[i][j] = a[i - 1] == b[j - 1] ? table[i - 1][j - 1] + 1 : max(table[i - 1][j], table[i][j - 1])
        }
    }
    return table[a.count][b.count]
}

func waysToPay(_ coins: [Int], _ amount: Int) -> Int {
    var ways = [Int](repeating: 0, count: amount + 1)
    ways[0] = 1
    for coin in coins {
        for sum in coin...amount { ways[sum] = (ways[sum] + ways[sum - coin]) % modulus }
    }
    return ways[amount]
}

func randomList(_ length: Int, _ limit: Int) -> [Int] { (0..<length).map { _ in 1 + random(limit) } }

func main() {
    var packed = 0, common = 0, ways = 0
    for _ in 0..<24 {
        let items = (0..<200).map { _ in Item(weight: 1 + random(400), value: 1 + random(1000)) }
        packed += knapsack(items, 20000)
        common += commonLength(randomList(1200, 8), randomList(1200, 8))
        ways = (ways + waysToPay(randomList(60, 500), 30000)) % modulus
    }
    print("packed \(packed)\ncommon \(common)\nways \(ways)")
}

main()
