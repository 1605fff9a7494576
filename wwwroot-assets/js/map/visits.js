/**
 * @typedef {object} Visit
 * @property {RouteShape} route
 * @property {number} order Its place among that drone's visits, from 1.
 * @property {number} doneMinute
 * @property {number} share
 */

/** A plan by place: who visits each site, which sites are left out, and who swaps at each center. */
export class Visits {
  /** @type {Map<string, Visit[]>} */
  #bySite = new Map();
  #unserved;
  #routes;

  /** @param {PlanShape} plan */
  constructor(plan) {
    this.#routes = plan.routes;
    this.#unserved = new Set(plan.unserved);
    for (const route of plan.routes) {
      route.visits.forEach(({ id, doneMinute, share }, index) => {
        this.#bySite.set(id, [...this.at(id), { route, order: index + 1, doneMinute, share }]);
      });
    }
  }

  /** More than one where the inspection is shared. @param {string} site */
  at(site) {
    return this.#bySite.get(site) ?? [];
  }

  /** @param {string} site */
  isUnserved(site) {
    return this.#unserved.has(site);
  }

  /**
   * @param {string} site
   * @param {number} minute
   */
  isDoneBy(site, minute) {
    const visits = this.at(site);
    return visits.length > 0 && visits.every((visit) => visit.doneMinute <= minute);
  }

  /** A drone's name for each of its swaps there. @param {string} center */
  swapsAt(center) {
    return this.#routes.flatMap((route) => route.swaps.filter((id) => id === center).map(() => route.label));
  }
}
