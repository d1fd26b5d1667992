import { fold, foldAll } from '../text/tidy.ts';

/** In rising order of weight: where a row says two things, the later one holds. */
export const STATES = [
  'subscribed',
  'unconfirmed',
  'unsubscribed',
  'bounced',
  'blocked',
  'complained',
  'banned',
] as const;
export type State = (typeof STATES)[number];

const WORDS: Record<State, string> = {
  subscribed: `subscribed, subscriber, subscribe, active, enabled, confirmed, opted in, opt in, regular, premium,
    gifted, aktiv, angemeldet, abonniert, bestätigt, actif, abonné, abonnée, inscrit, inscrite, activo, activa,
    suscrito, suscrita, ativo, ativa, inscrito, attivo, iscritto, actief, aangemeld, ingeschreven, aktywny,
    активен, активный, подписан, 購読中, 已订阅, 구독중`,
  unconfirmed: `unconfirmed, not confirmed, unactivated, pending, unverified, validating, non-subscribed,
    never subscribed, transactional, unbestätigt, ausstehend, en attente, non confirmé, pendiente, pendente,
    in attesa, onbevestigd`,
  unsubscribed: `unsubscribed, unsubscribe, unsub, unsubbed, not subscribed, opted out, opt out, cancelled, canceled,
    inactive, left, deleted, removed, archived, suppressed, do not email, do not mail, do not contact, abgemeldet,
    ausgetragen, abbestellt, gekündigt, inaktiv, désabonné, désabonnée, désinscrit, désinscrite, inactif, baja,
    de baja, dado de baja, desuscrito, cancelado, inactivo, descadastrado, inativo, disiscritto, annullato,
    afgemeld, uitgeschreven, inactief, avregistrerad, afmeldt, avmeldt, wypisany, отписан, отписался,
    отписалась, 配信停止, 退订, 已退订, 수신거부`,
  bounced: `bounced, bounce, hard bounce, hard bounced, cleaned, undeliverable, invalid, unzustellbar, rebotado,
    devuelto, rejeté, rimbalzato`,
  blocked: 'blocked, blocklisted, blacklisted, disabled, gesperrt, bloqué, bloqueado, bloccato, geblokkeerd',
  complained:
    'complained, complaint, spam, spam complaint, marked as spam, junk, abuse, beschwerde, plainte, queja',
  banned: 'banned',
};

const STATE_BY_WORD = new Map(
  STATES.flatMap((state) => foldAll(WORDS[state]).map((word) => [word, state] as const)),
);

export function stateNamed(cell: string): State | undefined {
  return STATE_BY_WORD.get(cell) ?? STATE_BY_WORD.get(fold(cell));
}

export function weightier(a: State, b: State): State {
  return STATES.indexOf(b) > STATES.indexOf(a) ? b : a;
}

export function hasLeft(state: State): boolean {
  return state !== 'subscribed' && state !== 'unconfirmed';
}
