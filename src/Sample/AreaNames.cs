namespace RseReports.Sample;

/// <summary>Made-up names. The two lists have coprime lengths, so each pair of syllables comes up once.</summary>
internal static class AreaNames
{
    private static readonly string[] Heads =
    [
        "Sol", "Kel", "Mar", "Hal", "Tor", "Lin", "Vel", "Dun", "Ros", "Fen", "Gal", "Nor",
        "Cor", "Jun", "Bel", "Wil", "Ryn", "Zan", "Mel", "Tam", "Hol", "Lor", "Sel",
    ];

    private static readonly string[] Tails =
    [
        "mara", "wick", "lowe", "vane", "ridge", "dale", "moor", "haven", "field", "bury", "gate",
        "ford", "mere", "wood", "land", "vista", "ton", "hurst", "well", "rock", "by", "cove",
    ];

    private static readonly string[] Kinds = ["Power", "Electric", "Energy", "Light", "Utilities", "Grid"];

    public static int Count => Heads.Length * Tails.Length;

    public static string Code(int number) => (Head(number)[..2] + Tail(number)[..2]).ToUpperInvariant();

    public static string Name(int number) =>
        $"{Head(number)}{Tail(number)} {(number == 0 ? "ISO" : Kinds[(number - 1) % Kinds.Length])}";

    private static string Head(int number) => Heads[number % Heads.Length];

    private static string Tail(int number) => Tails[number % Tails.Length];
}
