"use strict";

const isByte = text => /^(?:0|[1-9]\d{0,2})$/.test(text) && Number(text) < 256;

exports.isIPv4 = text => String(text).split(".").length === 4 && String(text).split(".").every(isByte);
exports.isIPv6 = text => {
  const halves = String(text).replace(/%[\w.:-]+$/, "").replace(/(?<=:)[\d.]+$/, last => exports.isIPv4(last) ? "0:0" : last).split("::");
  const groups = halves.flatMap(half => half ? half.split(":") : []);
  const hasRightCount = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return hasRightCount && groups.every(group => /^[\da-f]{1,4}$/i.test(group));
};
exports.isIP = text => exports.isIPv4(text) ? 4 : exports.isIPv6(text) ? 6 : 0;
