"""When an observation is too old to act on."""

from datetime import datetime, timedelta

from assistant.engine.railway.movements import Movement
from assistant.engine.railway.observations import LINE_CLEAR, About, Check, Is, Observation
from assistant.engine.railway.record import Railway


def is_stale(railway: Railway, movement: Movement, observation: Observation, now: str) -> bool:
    """Once a movement is authorised, only news counts against it."""
    if movement.entry or observation.is_bad_news or is_held(railway, movement, observation):
        return False
    rules, fleeting = railway.yard.rule_set, Is.FLEETING in observation.check.nature
    minutes = min(rules.line_minutes, rules.observation_minutes)
    return (fleeting and observation.away_since) or not within(
        observation.at, now, minutes if fleeting else rules.observation_minutes
    )


def is_held(railway: Railway, movement: Movement, observation: Observation) -> bool:
    """What is physically held does not age: an unused Line Clear, and this SM's padlocks."""
    if is_of_line_clear(observation):
        return railway.line_clear_of(movement) is not None
    if railway.key_holder != observation.by:
        return False
    if observation.check is Check.KEYS_HELD:
        return True
    clamp = railway.clamps.get(observation.subject)
    if observation.check.about is not About.END or clamp is None:
        return False
    # The end could have moved between being seen and being clamped.
    minutes = railway.yard.rule_set.observation_minutes
    return clamp.since <= observation.at or within(observation.at, clamp.since, minutes)


def is_of_line_clear(observation: Observation) -> bool:
    return observation.check is Check.LINE_CLEAR_OBTAINED or observation.subject == LINE_CLEAR


def within(earlier: str, later: str, minutes: int) -> bool:
    """A clock that has gone back shows no age that can be trusted."""
    age = datetime.fromisoformat(later) - datetime.fromisoformat(earlier)
    return timedelta(minutes=-1) < age <= timedelta(minutes=minutes)
