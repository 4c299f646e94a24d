import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { useState, type ComponentType } from 'react';
import { useMutation } from '@/shared/api';
import { useCan, useSession } from '@/shared/session';
import { ActionButton, notify } from '@/shared/ui';
import type { ProcessoDoGabineteFragment } from '../processo/processo.generated';
import { Apensar } from './Apensar';
import { mostrarOConflito, sobre, type AtoProps } from './Ato';
import { AssumirNoGabinete } from './atos.generated';
import { Decidir, defere, soSeResponde } from './Decidir';
import { Encaminhar } from './Encaminhar';
import { Despachar, Peticionar } from './escritos';
import { Avancar, Devolver, etapasEmVolta } from './etapas';
import { Exigir } from './exigencias';
import { Arquivar, Desapensar, Desistir, Reabrir, Retomar, Suspender } from './situacao';

interface Ato {
  readonly label: string;
  readonly Dialogo: ComponentType<AtoProps>;
  /** Truthy if the server would take it. */
  readonly cabe: unknown;
  /** A button of its own. The others go in the menu. */
  readonly botao?: 'filled' | 'default';
}

function useAtos(processo: ProcessoDoGabineteFragment): Ato[] {
  const can = useCan();
  const { emMaos, situacao, principal, resultado, categoria } = processo;
  const [emCurso, chefia] = [!processo.concluidoEm, can('processos.gerir')];
  const age = emCurso && emMaos;
  const livre = age && !processo.conduzido;
  const anda = livre && !principal && situacao === 'EM_ANDAMENTO';
  const decide = livre && situacao !== 'SUSPENSO' && (principal ?? processo).etapa.decide;
  const { anteriores, seguinte } = etapasEmVolta(processo);
  const temInteressado = processo.contribuinte ?? processo.conta;
  const teveEfeito = processo.efeito && defere(resultado);
  const atos: Ato[] = [
    { label: 'Despachar', Dialogo: Despachar, cabe: age, botao: 'default' },
    { label: 'Enviar à próxima etapa', Dialogo: Avancar, cabe: anda && seguinte, botao: decide ? 'default' : 'filled' },
    { label: soSeResponde(processo) ? 'Responder' : 'Decidir', Dialogo: Decidir, cabe: decide, botao: 'filled' },
    { label: 'Arquivar', Dialogo: Arquivar, cabe: emMaos && situacao === 'CONCLUIDO', botao: 'default' },
    { label: 'Retomar', Dialogo: Retomar, cabe: livre && situacao === 'SUSPENSO', botao: 'default' },
    {
      label: 'Encaminhar',
      Dialogo: Encaminhar,
      cabe: emCurso && !principal && !processo.designado && (emMaos || chefia),
    },
    { label: 'Devolver a uma etapa anterior', Dialogo: Devolver, cabe: anda && anteriores.length },
    { label: 'Fazer exigência', Dialogo: Exigir, cabe: age && temInteressado },
    { label: 'Juntar petição', Dialogo: Peticionar, cabe: emCurso && temInteressado && can('processos.tramitar') },
    { label: 'Apensar a outro', Dialogo: Apensar, cabe: livre && !principal && !processo.apensos.nodes.length },
    { label: 'Separar do principal', Dialogo: Desapensar, cabe: age && principal },
    { label: 'Suspender', Dialogo: Suspender, cabe: livre && situacao !== 'SUSPENSO' },
    { label: 'Registrar desistência', Dialogo: Desistir, cabe: livre && categoria !== 'INTERNO' },
    {
      label: 'Reabrir',
      Dialogo: Reabrir,
      cabe: !emCurso && chefia && !processo.conduzido && !teveEfeito,
      botao: 'default',
    },
  ];
  return atos.filter(({ cabe }) => Boolean(cabe));
}

function Assumir({ processo }: Pick<AtoProps, 'processo'>) {
  const assumir = useMutation(AssumirNoGabinete);
  const { emMaos, concluidoEm, principal, responsavel } = processo;
  const [eu, chefia] = [useSession().data?.id, useCan()('processos.gerir')];
  if (!emMaos || concluidoEm || principal || processo.designado || (responsavel && (!chefia || responsavel.id === eu)))
    return null;
  return (
    <ActionButton
      variant="default"
      action={() =>
        assumir({ input: sobre(processo) }).then(() => notify('O processo está com você.'), mostrarOConflito)
      }
    >
      Assumir
    </ActionButton>
  );
}

/** What this person may do in the case now. An open dialog outlives its button, so that a refusal loses nothing typed. */
export function Atos({ processo }: Pick<AtoProps, 'processo'>) {
  const [aberto, setAberto] = useState<Pick<Ato, 'Dialogo'> & Pick<AtoProps, 'processo'>>();
  const atos = useAtos(processo);
  const noMenu = atos.filter(({ botao }) => !botao);
  return (
    <>
      <Assumir processo={processo} />
      {atos.map(
        ({ label, botao, Dialogo }) =>
          botao && (
            <Button key={label} variant={botao} onClick={() => setAberto({ Dialogo, processo })}>
              {label}
            </Button>
          ),
      )}
      {noMenu.length > 0 && (
        <Menu position="bottom-end" shadow="md" returnFocus={!aberto}>
          <Menu.Target>
            <Button variant="default" rightSection={<IconChevronDown size={16} aria-hidden />}>
              Outros atos
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            {noMenu.map(({ label, Dialogo }) => (
              <Menu.Item key={label} onClick={() => setAberto({ Dialogo, processo })}>
                {label}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      )}
      {aberto && <aberto.Dialogo processo={aberto.processo} onClose={() => setAberto(undefined)} />}
    </>
  );
}
