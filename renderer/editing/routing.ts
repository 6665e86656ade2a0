import { type CellChange, type Codec, type GridColumn, refuse, textCodec, withField } from '../grid/index.ts';
import type { ColumnOptions } from '../grid/column.ts';
import { namer } from './edits.ts';

// Jobs and products are both shown with a row for each step of their routing.

export interface StepRow<Owner> {
  owner: Owner;
  index: number;
  position: number;
}

export interface Routing<Owner, Step> {
  /** Gives the ids of entries that are added with none. */
  firstId: string;
  create(id: string): Owner;
  stepsOf(owner: Owner): Step[];
  /** The steps, each with only its own fields, to change and give to `withSteps`. */
  ownSteps(owner: Owner): Step[];
  withSteps(owner: Owner, steps: Step[]): Owner;
}

type Named = { id: string };

export const isLaterStep = ({ position }: { position: number }): boolean => position > 0;

export class RoutingGrid<Owner extends Named, Step extends { id?: string }> {
  private readonly routing: Routing<Owner, Step>;

  constructor(routing: Routing<Owner, Step>) {
    this.routing = routing;
  }

  rowsOf(owners: readonly Owner[]): StepRow<Owner>[] {
    return owners.flatMap((owner, index) =>
      this.routing.stepsOf(owner).map((_, position) => ({ owner, index, position })),
    );
  }

  stepOf({ owner, position }: StepRow<Owner>): Step {
    return this.routing.stepsOf(owner)[position];
  }

  withStep(row: StepRow<Owner>, change: (step: Step) => Step): StepRow<Owner> {
    const steps = this.routing.ownSteps(row.owner);
    return { ...row, owner: this.routing.withSteps(row.owner, steps.with(row.position, change(steps[row.position]))) };
  }

  idColumn(label: string, hint: string): GridColumn<StepRow<Owner>> {
    return {
      key: 'id',
      label,
      hint,
      codec: textCodec,
      value: ({ owner }) => owner.id,
      isShared: true,
      isFaint: isLaterStep,
      withValue: (row, id) =>
        id === undefined
          ? refuse(`${label} cannot be empty. Delete the row instead.`)
          : { ...row, owner: { ...row.owner, id } },
    };
  }

  /** Shown on the first step alone, and set from any. */
  ownerColumn(
    key: keyof Owner & string,
    label: string,
    codec: Codec,
    { placeholder, ...options }: ColumnOptions<StepRow<Owner>> = {},
  ): GridColumn<StepRow<Owner>> {
    return {
      key,
      label,
      codec,
      isShared: true,
      value: (row) => (isLaterStep(row) ? undefined : row.owner[key]),
      withValue: (row, value) => ({ ...row, owner: withField(row.owner, key, value) }),
      placeholder: (row) =>
        isLaterStep(row) ? undefined : typeof placeholder === 'string' ? placeholder : placeholder?.(row),
      ...options,
    };
  }

  stepColumn(
    key: keyof Step & string,
    label: string,
    codec: Codec,
    { placeholder, ...options }: ColumnOptions<StepRow<Owner>> = {},
  ): GridColumn<StepRow<Owner>> {
    return {
      key,
      label,
      codec,
      value: (row) => this.stepOf(row)[key],
      withValue: (row, value) => this.withStep(row, (step) => withField(step, key, value)),
      placeholder: typeof placeholder === 'string' ? () => placeholder : placeholder,
      ...options,
    };
  }

  stepIdColumn(): GridColumn<StepRow<Owner>> {
    const isRouted = (row: StepRow<Owner>): boolean => this.routing.stepsOf(row.owner).length > 1;
    return this.stepColumn('id', 'Step', textCodec, {
      key: 'step',
      width: 84,
      hint: 'steps run in the order of their rows',
      value: (row) => (this.stepOf(row) === (row.owner as object) ? undefined : this.stepOf(row).id),
      placeholder: (row) => (isRouted(row) ? String(row.position + 1) : undefined),
    });
  }

  /** New rows pasted together under one id become the steps of one routing. */
  apply(owners: readonly Owner[], rows: readonly StepRow<Owner>[], changes: CellChange<StepRow<Owner>>[]): Owner[] {
    const changed = [...owners];
    const places = new Map<number, { index: number; position: number }>();
    const addedAs = new Map<unknown, number>();
    let nameLike: ReturnType<typeof namer> | undefined;
    for (const { row, column, value } of changes) {
      if (row >= rows.length && !places.has(row)) {
        const id =
          column.key === 'id'
            ? (value as string)
            : (nameLike ??= namer(changed))(changed.at(-1)?.id ?? this.routing.firstId);
        const index = addedAs.get(id) ?? changed.length;
        changed[index] = addedAs.has(id) ? this.withNewStep(changed[index], Infinity) : this.routing.create(id);
        addedAs.set(id, index);
        places.set(row, { index, position: this.routing.stepsOf(changed[index]).length - 1 });
      }
      const { index, position } = places.get(row) ?? rows[row];
      changed[index] = column.withValue!({ owner: changed[index], index, position }, value).owner;
    }
    return changed;
  }

  withNewStep(owner: Owner, after: number): Owner {
    return this.routing.withSteps(owner, this.routing.ownSteps(owner).toSpliced(after + 1, 0, {} as Step));
  }

  /** An entry goes with its last step. */
  without(owners: readonly Owner[], dropped: StepRow<Owner>[]): Owner[] {
    const byOwner = Map.groupBy(dropped, (row) => row.index);
    return owners.flatMap((owner, index) => {
      const rows = byOwner.get(index);
      if (!rows) return owner;
      const steps = this.routing
        .ownSteps(owner)
        .filter((_, position) => !rows.some((row) => row.position === position));
      return steps.length === 0 ? [] : this.routing.withSteps(owner, steps);
    });
  }

  /** The ids of the entries that would go with these rows. */
  wholeOwners(rows: StepRow<Owner>[]): string[] {
    const groups = [...Map.groupBy(rows, (row) => row.owner)];
    return groups
      .filter(([owner, own]) => own.length === this.routing.stepsOf(owner).length)
      .map(([owner]) => owner.id);
  }

  /** Each entry that has one of the rows, followed by its copy. */
  withCopies(owners: readonly Owner[], rows: StepRow<Owner>[], freshStep = (step: Step): Step => step): Owner[] {
    const chosen = new Set(rows.map((row) => row.index));
    const nameLike = namer(owners);
    const copyOf = (owner: Owner): Owner =>
      this.routing.withSteps({ ...owner, id: nameLike(owner.id) }, this.routing.ownSteps(owner).map(freshStep));
    return owners.flatMap((owner, index) => (chosen.has(index) ? [owner, copyOf(owner)] : owner));
  }
}
