/** Reports a stage of a long job, with counts where the stage has them. */
export type Progress = (stage: string, done?: number, total?: number) => void;
