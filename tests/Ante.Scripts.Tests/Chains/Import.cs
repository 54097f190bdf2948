using Ante.Scripts.Chains;
using Ante.Scripts.Text;

namespace Ante.Scripts.Tests.Chains;

/// <summary>Imports text as the file <c>chain.csv</c>.</summary>
internal static class Import
{
    public const string Call = "XYZ300118C00050000";
    public const string Put = "XYZ300118P00050000";

    public static Chain Read(string text) => ChainReader.Read(TextSource.FromText("chain.csv", text));

    /// <summary>Rows of symbol, bid and ask, of which the first is on line 3.</summary>
    public static string Dated(params string[] rows) => $"As of 2030-01-10\nsymbol,bid,ask\n{string.Join('\n', rows)}";

    public static string[] Quotes(string text) =>
        [.. Read(text).Classes.SelectMany(listed => listed.Contracts).Select(each => $"{each.Symbol} {each.Bid} {each.Offer}")];

    public static string Day(string text) => $"{Read(text).TradingDay:O}";

    public static string Error(string text) => Assert.Throws<InputException>(() => Read(text)).Message;

    public static string Script(string text)
    {
        var script = new StringWriter { NewLine = "\n" };
        ChainScript.Write(Read(text), script);
        return script.ToString().TrimEnd();
    }
}
