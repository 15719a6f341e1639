/** Ends the kernel once its parent is gone. It has its own thread, as a cell may never yield. */
import { workerData as parent } from "node:worker_threads";

setInterval(() => {
  try {
    process.kill(parent, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ESRCH") process.kill(process.pid, "SIGKILL");
  }
}, 500);
