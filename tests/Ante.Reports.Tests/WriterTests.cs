using System.Text;
using System.Text.Json;
using Ante.Codecs;

namespace Ante.Reports.Tests;

public class WriterTests
{
    private const string Columns = "id size price late";

    private static readonly Cell[][] Rows = [["a", 5, Price.FromDollars(2.2m), true], ["long one", 1200, default, false]];

    [Test]
    public void A_table_aligns_text_left_and_numbers_right() => Assert.That(Written(ReportFormat.Table, Columns, Rows), Is.EqualTo("""
        id        size  price  late
        a            5   2.20  yes
        long one  1200      -  no

        """));

    [Test]
    public void Csv_has_a_heading_and_empty_cells() =>
        Assert.That(Written(ReportFormat.Csv, Columns, Rows), Is.EqualTo("id,size,price,late\na,5,2.20,yes\nlong one,1200,,no\n"));

    [Test]
    public void Json_is_one_object_with_typed_values() => Assert.That(Written(ReportFormat.Json, Columns, Rows), Is.EqualTo(
        """{"report":"test","rows":[{"id":"a","size":5,"price":2.20,"late":true},"""
        + """{"id":"long one","size":1200,"price":null,"late":false}],"notes":["a note"]}""" + "\n"));

    [Test]
    public void A_report_with_no_rows_is_still_whole() => Assert.That(
        Enum.GetValues<ReportFormat>().Select(format => Written(format, "a b")),
        Is.EqualTo(new[] { "a  b\n", "a,b\n", """{"report":"test","rows":[],"notes":["a note"]}""" + "\n" }));

    [Test]
    public void A_table_repeats_its_heading_only_when_a_later_page_is_wider()
    {
        Cell[][] rows = [.. Enumerable.Repeat<Cell[]>(["x", 1], 2 * TableRows.PageLength), ["wider", 1]];
        Assert.That(
            Written(ReportFormat.Table, "a b", rows).Split('\n').Index().Where(line => line.Item.StartsWith('a')),
            Is.EqualTo(new[] { (0, "a  b"), ((2 * TableRows.PageLength) + 1, "a      b") }));
    }

    [TestCase("=1+1", "'=1+1")]
    [TestCase("+1", "'+1")]
    [TestCase("-1", "'-1")]
    [TestCase("@SUM(A1)", "'@SUM(A1)")]
    [TestCase("a;=1+1", "a;'=1+1")]
    [TestCase("a,=1+1", "\"a,=1+1\"")]
    [TestCase("\",=1", "\"\"\",=1\"")]
    [TestCase("o-1", "o-1")]
    public void An_order_id_never_becomes_a_formula(string id, string cell) => Assert.That(
        Reported.Text("trades", $"{Reported.Opened}F1 buy {id} A 5@market", ReportFormat.Csv), Does.Contain($",F1,{cell},customer,"));

    [Test]
    public void No_control_character_is_written([Values("table", "csv", "json")] string format)
    {
        var text = Written(Enum.Parse<ReportFormat>(format, ignoreCase: true), "a", [["\e[2J\r\n\t\u009b=1"]]);
        Assert.That(text, Does.Contain("?[2J????=1"));
    }

    [Test]
    public void Rows_leave_before_the_report_ends([Values("table", "csv", "json")] string format)
    {
        var output = new MemoryStream();
        using var rows = Enum.Parse<ReportFormat>(format, ignoreCase: true).Open(output, "test", ["a"]);
        for (var row = 0; row < 50_000; row++)
            rows.Write(["0123456789"]);
        Assert.That(output.Length, Is.GreaterThan(400_000));
    }

    [Test]
    public void A_percentage_is_cut_off_not_rounded() =>
        Assert.That(JsonElement.Parse(Cell.Percent(399_999, 1_000_000).Words).GetDecimal(), Is.EqualTo(39.99m));

    private static string Written(ReportFormat format, string columns, Cell[][] rows = null)
    {
        var output = new MemoryStream();
        using (var writer = format.Open(output, "test", columns.Split(' ')))
        {
            Array.ForEach(rows ?? [], row => writer.Write(row));
            writer.End(["a note"]);
        }

        return Encoding.UTF8.GetString(output.ToArray());
    }
}
