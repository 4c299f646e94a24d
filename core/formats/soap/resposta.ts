import { escreverEnvelope } from './envelope.js';
import type { CampoDoContrato, Contrato, OperacaoDoContrato } from './wsdl.js';
import { elemento, type Xml } from './xml.js';

/** By element name. One that is `undefined` is left out. */
export interface Valores {
  readonly [nome: string]: string | boolean | Valores | readonly Valores[] | undefined;
}

function elementosDe(contrato: Contrato, campos: readonly CampoDoContrato[], valores: Valores): Xml[] {
  return campos.flatMap(({ nome, tipo = '' }) =>
    [valores[nome] ?? []]
      .flat()
      .map((valor) =>
        elemento(
          nome,
          {},
          typeof valor === 'object' ? elementosDe(contrato, contrato.tipos[tipo] ?? [], valor) : String(valor),
        ),
      ),
  );
}

/** The contract gives the order of the elements, so an answer cannot drift from its WSDL. */
export function escreverResposta(contrato: Contrato, { nome, resposta }: OperacaoDoContrato, valores: Valores): string {
  return escreverEnvelope(
    elemento(`ns2:${nome}Response`, { 'xmlns:ns2': contrato.namespace }, elementosDe(contrato, resposta, valores)),
  );
}
