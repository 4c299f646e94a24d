import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { centavos, count, money, number } from '@/shared/format';
import { contaDe, EM_ORDEM, ETAPAS } from './palavras';
import type { LinhaDaReguaFragment, PassagemResumidaFragment } from './regua.generated';
import classes from './Trilho.module.css';

function Parada({ nome, apagada, children }: { nome: string; apagada: boolean; children: ReactNode }) {
  return (
    <li className={classes.parada} data-apagada={apagada || undefined}>
      <Text fw={650} inherit>
        {nome}
      </Text>
      {children}
    </li>
  );
}

/** A line's steps, with their days and floors. */
export function TrilhoDosPrazos({ linha }: { linha: LinhaDaReguaFragment }) {
  return (
    <ol className={classes.trilho}>
      {EM_ORDEM.map(({ campo, nome }) => {
        const { ligada, dias, piso } = linha[campo];
        const quando = `${dias === 0 ? 'Logo' : count(dias, 'dia', 'dias')} após ${contaDe(campo, linha)}`;
        return (
          <Parada key={campo} nome={nome} apagada={!ligada}>
            <div>{ligada ? quando : 'Desligada'}</div>
            {ligada && centavos(piso) > 0n && <div>A partir de {money(piso)}</div>}
          </Parada>
        );
      })}
    </ol>
  );
}

/** The same steps, with what a run took through each. */
export function TrilhoDaPassagem({ etapas }: Pick<PassagemResumidaFragment, 'etapas'>) {
  return (
    <ol className={classes.trilho}>
      {etapas.map(({ etapa, feito, passado, devolvido, falhou }) => (
        <Parada key={etapa} nome={ETAPAS[etapa]} apagada={feito.debitos === 0}>
          <Text size="lg" fw={650}>
            {money(feito.valor)}
          </Text>
          <div>{count(feito.debitos, 'débito', 'débitos')}</div>
          {passado.debitos > 0 && <div>{number(passado.debitos)} de fora</div>}
          {devolvido.debitos > 0 && <div>{count(devolvido.debitos, 'devolvido', 'devolvidos')}</div>}
          {falhou.debitos > 0 && (
            <Text c="red.7" inherit>
              {number(falhou.debitos)} com falha
            </Text>
          )}
        </Parada>
      ))}
    </ol>
  );
}
