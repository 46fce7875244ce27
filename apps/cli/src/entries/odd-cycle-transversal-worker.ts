import "@halfcut/odd-cycle-transversal/worker";
