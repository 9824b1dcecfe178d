# Two flocks compete for too little food. Blue evolves; red is hand-tuned.
#
# Its world is made of every key's default.
extends: none
fitness: { self: 1, flock: 1, rival: -1 }
