import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { useState, type ComponentType } from 'react';
import type { ProcessoAberto } from '@/shared/processos/slots';
import { useCan, useSession } from '@/shared/session';
import { Lavrar } from '../planilha/Lavrar';
import { Cancelar, Designar, Prorrogar, Retomar, Suspender } from './chefia';
import { Encerrar } from './Encerrar';
import { Iniciar, Intimar } from './intimacoes';
import { useOrdem, type AtoProps } from './ordem';

interface Ato {
  readonly label: string;
  readonly Dialogo: ComponentType<AtoProps>;
  readonly cabe: boolean;
  /** A button of its own. The others go in the menu. */
  readonly botao?: 'filled' | 'default';
}

export default function Acoes(processo: ProcessoAberto) {
  const [{ ordem }, can, eu] = [useOrdem(processo), useCan(), useSession().data?.id];
  const [aberto, setAberto] = useState<Pick<Ato, 'Dialogo'> & Omit<AtoProps, 'onClose'>>();
  if (!ordem) return null;
  const { processoId, passo, emCurso, emMaos } = processo;
  const [age, suspensa] = [emCurso && emMaos, ordem.situacao === 'SUSPENSA'];
  const [chefia, emMarcha] = [age && can('processos.gerir'), age && !suspensa && ordem.termoDeInicio !== null];
  const todos: Ato[] = [
    {
      label: 'Iniciar a fiscalização',
      Dialogo: Iniciar,
      cabe: age && ordem.situacao === 'PROGRAMADA',
      botao: 'filled',
    },
    { label: 'Intimar', Dialogo: Intimar, cabe: emMarcha, botao: 'default' },
    { label: 'Lavrar auto de infração', Dialogo: Lavrar, cabe: emMarcha && can('autos.lavrar'), botao: 'filled' },
    {
      label: 'Encerrar a fiscalização',
      Dialogo: Encerrar,
      cabe: emMarcha && ordem.iniciadaEm !== null,
      botao: 'default',
    },
    { label: 'Retomar a ordem', Dialogo: Retomar, cabe: chefia && suspensa, botao: 'filled' },
    { label: 'Mudar os auditores', Dialogo: Designar, cabe: chefia || (age && ordem.responsavel.id === eu) },
    { label: 'Prorrogar a ordem', Dialogo: Prorrogar, cabe: chefia },
    { label: 'Suspender a ordem', Dialogo: Suspender, cabe: chefia && !suspensa },
    { label: 'Cancelar a ordem', Dialogo: Cancelar, cabe: chefia },
  ];
  const atos = todos.filter(({ cabe }) => cabe);
  const noMenu = atos.filter(({ botao }) => !botao);
  const abrir = ({ Dialogo }: Ato) => setAberto({ Dialogo, ordem, sobre: { processoId, passo } });
  return (
    <>
      {atos.map(
        (ato) =>
          ato.botao && (
            <Button key={ato.label} variant={ato.botao} onClick={() => abrir(ato)}>
              {ato.label}
            </Button>
          ),
      )}
      {noMenu.length > 0 && (
        <Menu position="bottom-end" shadow="md" returnFocus={!aberto}>
          <Menu.Target>
            <Button variant="default" rightSection={<IconChevronDown size={16} aria-hidden />}>
              Alterar a ordem
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            {noMenu.map((ato) => (
              <Menu.Item key={ato.label} onClick={() => abrir(ato)}>
                {ato.label}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      )}
      {aberto && <aberto.Dialogo ordem={aberto.ordem} sobre={aberto.sobre} onClose={() => setAberto(undefined)} />}
    </>
  );
}
