// What each word of a formula means. A test checks that these lists have the same words as the engine's own.

export const BOID_HELP: Record<string, string> = {
  position: "The boid's position. y points down.",
  velocity: "Its velocity.",
  heading: "The direction of its velocity, with a length of 1.",
  speed: "The length of its velocity.",
  health: "Its health.",
  age: "Its age, a random number from 0 to 1 that it gets at the start.",
  topSpeed: "The fastest that it can fly.",
  sight: "How far it sees.",
  stamina: "Its stamina, from 0 (exhausted) to 1 (rested).",
  id: "Its number in its flock, counted from 0.",
  goal: "The vector from the boid to the goal, or zero if the boid does not know it.",
  living: "How many boids of its flock are alive.",
  time: "The seconds since the start.",
  dt: "The length of one step, in seconds.",
  random: "A random number from 0 up to 1. Each boid gets a new one at each step.",
};

export const SENSE_HELP: Record<string, string> = {
  neighbours: "The flockmates in sight.",
  rivals: "The boids of other flocks in sight, apart from hunters and prey.",
  food: "The patches of food.",
  predators: "The boids in sight that hunt this flock.",
  prey: "The boids in sight that this flock hunts.",
  all: "The boids of every flock in sight.",
  obstacles: "The nearest point of each obstacle in sight.",
  edges: "The nearest point of each edge in sight.",
  ahead: "The first obstacle or edge along the boid's heading.",
};

export const PART_HELP: Record<string, string> = {
  count: "How many are sensed.",
  range: "How far the sense reaches.",
  centre: "The vector from the boid to their centre.",
  nearest: "The vector from the boid to the nearest of them.",
  velocity: "Their mean velocity.",
  push: "A vector away from them: the sum of the vectors from each of them to the boid.",
};

export const AHEAD_HELP: Record<string, string> = {
  count: "1 if anything lies ahead, and otherwise 0.",
  distance: "How far away it is.",
  normal: "The direction straight out of its surface there.",
};

export const OTHER_HELP: Record<string, string> = {
  offset: "The vector from the boid to the other, by the shortest way.",
  distance: "The distance to the other.",
  velocity: "The other's velocity.",
  heading: "The direction of the other's velocity, with a length of 1.",
  speed: "The other's speed.",
  health: "The other's health.",
  age: "The other's age.",
};

/** Keyed by how each function is called. */
export const FUNCTION_HELP: Record<string, string> = {
  "sum(sense, x)":
    "Adds up x over all that are sensed. In x, the word other stands for each of them in turn.",
  "mean(sense, x)":
    "The mean of x over all that are sensed. In x, the word other stands for each of them in turn.",
  "least(sense, x)": "The smallest x among all that are sensed.",
  "most(sense, x)": "The largest x among all that are sensed.",
  "uniform()": "A random number from 0 up to 1.",
  "gauss()": "A random number with a mean of 0 and a standard deviation of 1.",
  "gaussVec()": "A random vector. Each of its components is drawn as gauss() is.",
  "vec(x, y)": "Makes a vector. In three dimensions it may take a z too.",
  "length(v)": "The length of a vector.",
  "unit(v)": "The vector in the same direction with a length of 1. A zero vector stays zero.",
  "dot(a, b)": "The dot product of two vectors.",
  "cross(a, b)": "The number a.x · b.y − a.y · b.x.",
  "crossVec(a, b)": "The cross product as a vector, for three dimensions.",
  "angle(a, b)": "The angle between two vectors, from 0 to π.",
  "limit(v, most)": "Shortens v to the length most, if it is longer than that.",
  "rotate(v, angle)": "Turns a vector by an angle in radians, from the x axis towards the y axis.",
  "turn(v, towards, most)":
    "Turns v towards a direction, and keeps its length. The last number is the largest turn allowed, in radians.",
  "min(a, b)": "The smaller of two numbers.",
  "max(a, b)": "The larger of two numbers.",
  "abs(x)": "A number without its sign.",
  "sign(x)": "−1 if x is negative, 1 if it is positive, and 0 if it is 0.",
  "floor(x)": "Rounds down to a whole number.",
  "mod(a, b)": "The remainder of a divided by b, with the sign of b.",
  "sqrt(x)": "The square root.",
  "exp(x)": "e to the power of x.",
  "log(x)": "The natural logarithm.",
  "ln(x)": "The natural logarithm.",
  "pow(x, p)": "x to the power of p, which may also be written x^p.",
  "sin(x)": "The sine of an angle in radians.",
  "cos(x)": "The cosine of an angle in radians.",
  "atan2(y, x)": "The angle of the vector (x, y), from −π to π.",
  "tanh(x)": "The hyperbolic tangent, which runs from −1 to 1.",
  "clamp(x, least, most)": "Holds a number within two bounds.",
  "ramp(x, a, b)": "Goes from 0 at a to 1 at b, and stays there beyond them.",
};
