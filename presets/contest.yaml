# Two flocks compete for too little food. Blue evolves; red is hand-tuned.
#
# Every key of its world has its default value, so none is listed here.
extends: none
fitness: { self: 1, flock: 1, rival: -1 }
