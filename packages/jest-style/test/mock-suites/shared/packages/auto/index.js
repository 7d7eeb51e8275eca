exports.source = 'package';
