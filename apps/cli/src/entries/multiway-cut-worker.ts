import "@halfcut/multiway-cut/worker";
