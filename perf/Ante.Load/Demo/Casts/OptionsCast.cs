using Ante.Market;

namespace Ante.Load.Demo.Casts;

/// <summary>A chain with its specialist, a trader who joins him, others who quote for themselves, and firms.</summary>
internal class OptionsCast : Cast
{
    private readonly Joiner joiner;

    public OptionsCast(Floor floor, bool switchesAutoEx = false)
        : this(floor, new Scene(floor), switchesAutoEx)
    {
    }

    private OptionsCast(Floor floor, Scene scene, bool switchesAutoEx)
        : base(scene.Stock)
    {
        (Floor, Scene, joiner) = (floor, scene, new Joiner(1, scene));
        Members[ExchangeOperator.Name] = new Operator(Stock) { SwitchesAutoEx = switchesAutoEx };
        Members[Floor.Specialist] = new Specialist(0, scene);
        Members[floor.Traders[0]] = joiner;
        for (var seed = 2; seed <= floor.Traders.Length; seed++)
            Members[floor.Traders[seed - 1]] = new Streamer(seed, scene, widening: 0.75 + 0.125 * seed);
        foreach (var (place, name) in floor.Firms.Index())
            Members[name] = new Firm(10 + place, floor, scene);
    }

    public Scene Scene { get; }

    public override int SeriesCount => Floor.SeriesCount;

    public override IEnumerable<StampedInput> Inputs => Floor.Inputs;

    protected Floor Floor { get; }

    public override void Open() => joiner.JoinEveryClass();

    public override void Close(Observer observer, Action settle) =>
        new ClosingRotation(Scene.Inputs.Keys, Scene.Featured.Select(series => series.Id), Lot: 1)
            .Run(this, Members.Values.OfType<Firm>(), observer, settle);
}
