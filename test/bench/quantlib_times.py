"""Times QuantLib's MCS engines. Takes a job as JSON in the first argument and prints JSON."""

import json
import statistics
import sys
import time

import QuantLib as ql

TODAY = ql.Date(1, 1, 2020)
DAY_COUNT = ql.Actual360()  # makes a quarter of a year a whole number of days
MCS = ql.FdmSchemeDesc.ModifiedCraigSneyd()
ql.Settings.instance().evaluationDate = TODAY


def curve(rate):
    return ql.YieldTermStructureHandle(ql.FlatForward(TODAY, rate, DAY_COUNT))


def quote(value):
    return ql.QuoteHandle(ql.SimpleQuote(value))


def expiry(years):
    return ql.EuropeanExercise(TODAY + round(360 * years))


def heston(job, steps):
    o = job["option"]
    process = ql.HestonProcess(
        curve(o["rate"]), curve(o["dividend"]), quote(o["spot"]),
        o["v0"], o["kappa"], o["eta"], o["sigma"], o["rho"],
    )
    payoff = ql.PlainVanillaPayoff(ql.Option.Call, o["strike"])
    option = ql.VanillaOption(payoff, expiry(o["maturity"]))
    model = ql.HestonModel(process)
    option.setPricingEngine(ql.FdHestonVanillaEngine(model, steps, *job["size"], 0, MCS))
    return option


def two_assets(job, steps):
    def asset(volatility):
        surface = ql.BlackConstantVol(TODAY, ql.NullCalendar(), volatility, DAY_COUNT)
        handle = ql.BlackVolTermStructureHandle(surface)
        return ql.BlackScholesMertonProcess(quote(100), curve(0), curve(0.03), handle)

    payoff = ql.MaxBasketPayoff(ql.PlainVanillaPayoff(ql.Option.Call, 100))
    option = ql.BasketOption(payoff, expiry(1))
    option.setPricingEngine(
        ql.Fd2dBlackScholesVanillaEngine(asset(0.2), asset(0.3), 0.5, *job["size"], steps, 0, MCS)
    )
    return option


def measure(job, steps):
    seconds = []
    for _ in range(job["repeats"]):
        option = {"heston": heston, "two-assets": two_assets}[job["engine"]](job, steps)
        start = time.process_time()
        price = option.NPV()
        seconds.append(time.process_time() - start)
    return {"seconds": statistics.median(seconds), "price": price}


job = json.loads(sys.argv[1])
print(json.dumps([measure(job, steps) for steps in job["steps"]]))
