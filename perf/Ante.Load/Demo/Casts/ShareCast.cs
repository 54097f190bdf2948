using Ante.Load.Demo.Shares;
using Ante.Load.Demo.Tallies;
using Ante.Market;
using Ante.Scripts;
using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.Load.Demo.Casts;

/// <summary>One invented stock or fund, which a script lists.</summary>
internal abstract class ShareCast : Cast
{
    /// <param name="settings">The class's, as a script spells them.</param>
    protected ShareCast(Stock stock, string settings)
        : base(stock)
    {
        Script = [$"date {ScriptRunner.DefaultDay:O}", $"class {Name} kind=share ticks={Share.Tick} {settings}", $"series {Name}"];
        Tallies.Add(Book);
    }

    public BookTally Book { get; } = new();

    public override int SeriesCount => 1;

    public override IEnumerable<StampedInput> Inputs => SetUp.From(TextSource.FromText("demo", string.Join('\n', Script))) switch
    {
        { Rejections: [var first, ..] } => throw new InvalidOperationException($"The demo's own set-up is refused: {first}."),
        var setUp => setUp.Inputs,
    };

    protected List<string> Script { get; }

    protected string Name => Stock.ClassName;

    /// <param name="sort">For a maker in montage.</param>
    protected void Admit(Role role, string name, SimulatedMember member, MakerSort sort = MakerSort.Automatic)
    {
        Script.Add($"{role.Word()} {name} {(role == Role.Firm ? "" : Name)} {(sort == MakerSort.Automatic ? "" : sort.Word())}");
        Members[new MemberName(name)] = member;
    }
}
