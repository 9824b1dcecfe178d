// Stands in for stdlib's test for generators. That one calls `eval`, which the page forbids, so Firefox would log an error.
module.exports = () => true;
