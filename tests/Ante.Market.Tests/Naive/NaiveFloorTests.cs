namespace Ante.Market.Tests.Naive;

internal sealed class NaiveFloorTests
{
    private static IEnumerable<string> Cases() =>
        from folder in new[] { "core", "day" }
        from path in Directory.GetFiles(Repo.PathOf($"tests/cases/{folder}"), "*.ante").Order()
        select $"{folder}/{Path.GetFileName(path)}";

    [TestCaseSource(nameof(Cases))]
    public void The_model_agrees_with_the_case(string name)
    {
        var expected = File.ReadAllText(Repo.PathOf($"tests/cases/{name}"));
        Assert.That(Properties.Transcript.FirstDifference(expected, NaiveFloor.Run(expected)), Is.Null);
    }

    [Test]
    public void A_transcript_echoes_comments_and_replaces_old_events() =>
        Assert.That(NaiveFloor.Run("# why\n\nhalt A  # here\n> state A halted\n"),
            Is.EqualTo("# why\n\nhalt A  # here\n> rejected unknown series\n"));

    [Test]
    public void An_unreadable_line_stops_the_run() =>
        Assert.That(() => NaiveFloor.Run("firm F1\nF1 dance\n"),
            Throws.TypeOf<FormatException>().With.Message.StartsWith("line 2"));
}
