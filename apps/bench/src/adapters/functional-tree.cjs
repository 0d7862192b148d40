// memory-level calls what it requires, which an ES module cannot be.
module.exports = require('./persistent-tree.ts').createTree;
