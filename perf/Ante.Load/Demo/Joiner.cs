namespace Ante.Load.Demo;

/// <summary>A trader who joins the specialist's quote instead of streaming his own.</summary>
internal sealed class Joiner(int seed, Floor floor, Underlying underlying) : Participant(seed, floor, underlying)
{
    protected override void Quote() => Client.TryJoin(Pick(Featured).Id, 20);
}
