import { ORIGENS, RECOLHIMENTOS } from '@/shared/iss/palavras';
import { Page, Section, useChoice } from '@/shared/ui';
import { TabelaDeNotas } from './TabelaDeNotas';

export default function Notas() {
  const [origem, porOrigem] = useChoice('origem', 'Origem', ORIGENS, 'Todas');
  const [recolhimento, porRecolhimento] = useChoice('recolhimento', 'Como se paga', RECOLHIMENTOS);
  return (
    <Page
      title="Notas fiscais"
      help="São todos os documentos de serviço que o município conhece: os emitidos aqui, os que vieram do sistema nacional e os declarados. Abra um para ver o cálculo e o histórico, ou para cancelá-lo de ofício. A exportação traz também os CPFs e CNPJs, o item e a base de cálculo."
    >
      <Section>
        <TabelaDeNotas
          de={{ origem, recolhimento }}
          filters={
            <>
              {porOrigem}
              {porRecolhimento}
            </>
          }
        />
      </Section>
    </Page>
  );
}
