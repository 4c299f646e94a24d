// The list annexed to Lei Complementar 116/2003, and its splits (cTribNac) as the Comitê Gestor da NFS-e published them
// in December 2025.

/** By subitem. */
export const SUBITENS: Readonly<Record<string, string>> = {
  '01.01': 'Análise e desenvolvimento de sistemas',
  '01.02': 'Programação',
  '01.03':
    'Processamento, armazenamento ou hospedagem de dados, textos, imagens, vídeos, páginas eletrônicas, aplicativos e sistemas de informação, entre outros formatos, e congêneres',
  '01.04':
    'Elaboração de programas de computadores, inclusive de jogos eletrônicos, independentemente da arquitetura construtiva da máquina em que o programa será executado, incluindo tablets, smartphones e congêneres',
  '01.05': 'Licenciamento ou cessão de direito de uso de programas de computação',
  '01.06': 'Assessoria e consultoria em informática',
  '01.07':
    'Suporte técnico em informática, inclusive instalação, configuração e manutenção de programas de computação e bancos de dados',
  '01.08': 'Planejamento, confecção, manutenção e atualização de páginas eletrônicas',
  '01.09':
    'Disponibilização, sem cessão definitiva, de conteúdos de áudio, vídeo, imagem e texto por meio da internet, respeitada a imunidade de livros, jornais e periódicos (exceto a distribuição de conteúdos pelas prestadoras de Serviço de Acesso Condicionado, de que trata a Lei nº 12.485, de 12 de setembro de 2011, sujeita ao ICMS)',
  '02.01': 'Serviços de pesquisas e desenvolvimento de qualquer natureza',
  '03.02': 'Cessão de direito de uso de marcas e de sinais de propaganda',
  '03.03':
    'Exploração de salões de festas, centro de convenções, escritórios virtuais, stands, quadras esportivas, estádios, ginásios, auditórios, casas de espetáculos, parques de diversões, canchas e congêneres, para realização de eventos ou negócios de qualquer natureza',
  '03.04':
    'Locação, sublocação, arrendamento, direito de passagem ou permissão de uso, compartilhado ou não, de ferrovia, rodovia, postes, cabos, dutos e condutos de qualquer natureza',
  '03.05': 'Cessão de andaimes, palcos, coberturas e outras estruturas de uso temporário',
  '04.01': 'Medicina e biomedicina',
  '04.02':
    'Análises clínicas, patologia, eletricidade médica, radioterapia, quimioterapia, ultra-sonografia, ressonância magnética, radiologia, tomografia e congêneres',
  '04.03':
    'Hospitais, clínicas, laboratórios, sanatórios, manicômios, casas de saúde, prontos-socorros, ambulatórios e congêneres',
  '04.04': 'Instrumentação cirúrgica',
  '04.05': 'Acupuntura',
  '04.06': 'Enfermagem, inclusive serviços auxiliares',
  '04.07': 'Serviços farmacêuticos',
  '04.08': 'Terapia ocupacional, fisioterapia e fonoaudiologia',
  '04.09': 'Terapias de qualquer espécie destinadas ao tratamento físico, orgânico e mental',
  '04.10': 'Nutrição',
  '04.11': 'Obstetrícia',
  '04.12': 'Odontologia',
  '04.13': 'Ortóptica',
  '04.14': 'Próteses sob encomenda',
  '04.15': 'Psicanálise',
  '04.16': 'Psicologia',
  '04.17': 'Casas de repouso e de recuperação, creches, asilos e congêneres',
  '04.18': 'Inseminação artificial, fertilização in vitro e congêneres',
  '04.19': 'Bancos de sangue, leite, pele, olhos, óvulos, sêmen e congêneres',
  '04.20': 'Coleta de sangue, leite, tecidos, sêmen, órgãos e materiais biológicos de qualquer espécie',
  '04.21': 'Unidade de atendimento, assistência ou tratamento móvel e congêneres',
  '04.22':
    'Planos de medicina de grupo ou individual e convênios para prestação de assistência médica, hospitalar, odontológica e congêneres',
  '04.23':
    'Outros planos de saúde que se cumpram através de serviços de terceiros contratados, credenciados, cooperados ou apenas pagos pelo operador do plano mediante indicação do beneficiário',
  '05.01': 'Medicina veterinária e zootecnia',
  '05.02': 'Hospitais, clínicas, ambulatórios, prontos-socorros e congêneres, na área veterinária',
  '05.03': 'Laboratórios de análise na área veterinária',
  '05.04': 'Inseminação artificial, fertilização in vitro e congêneres',
  '05.05': 'Bancos de sangue e de órgãos e congêneres',
  '05.06': 'Coleta de sangue, leite, tecidos, sêmen, órgãos e materiais biológicos de qualquer espécie',
  '05.07': 'Unidade de atendimento, assistência ou tratamento móvel e congêneres',
  '05.08': 'Guarda, tratamento, amestramento, embelezamento, alojamento e congêneres',
  '05.09': 'Planos de atendimento e assistência médico-veterinária',
  '06.01': 'Barbearia, cabeleireiros, manicuros, pedicuros e congêneres',
  '06.02': 'Esteticistas, tratamento de pele, depilação e congêneres',
  '06.03': 'Banhos, duchas, sauna, massagens e congêneres',
  '06.04': 'Ginástica, dança, esportes, natação, artes marciais e demais atividades físicas',
  '06.05': 'Centros de emagrecimento, spa e congêneres',
  '06.06': 'Aplicação de tatuagens, piercings e congêneres',
  '07.01': 'Engenharia, agronomia, agrimensura, arquitetura, geologia, urbanismo, paisagismo e congêneres',
  '07.02':
    'Execução, por administração, empreitada ou subempreitada, de obras de construção civil, hidráulica ou elétrica e de outras obras semelhantes, inclusive sondagem, perfuração de poços, escavação, drenagem e irrigação, terraplanagem, pavimentação, concretagem e a instalação e montagem de produtos, peças e equipamentos (exceto o fornecimento de mercadorias produzidas pelo prestador de serviços fora do local da prestação dos serviços, que fica sujeito ao ICMS)',
  '07.03':
    'Elaboração de planos diretores, estudos de viabilidade, estudos organizacionais e outros, relacionados com obras e serviços de engenharia; elaboração de anteprojetos, projetos básicos e projetos executivos para trabalhos de engenharia',
  '07.04': 'Demolição',
  '07.05':
    'Reparação, conservação e reforma de edifícios, estradas, pontes, portos e congêneres (exceto o fornecimento de mercadorias produzidas pelo prestador dos serviços, fora do local da prestação dos serviços, que fica sujeito ao ICMS)',
  '07.06':
    'Colocação e instalação de tapetes, carpetes, assoalhos, cortinas, revestimentos de parede, vidros, divisórias, placas de gesso e congêneres, com material fornecido pelo tomador do serviço',
  '07.07': 'Recuperação, raspagem, polimento e lustração de pisos e congêneres',
  '07.08': 'Calafetação',
  '07.09':
    'Varrição, coleta, remoção, incineração, tratamento, reciclagem, separação e destinação final de lixo, rejeitos e outros resíduos quaisquer',
  '07.10':
    'Limpeza, manutenção e conservação de vias e logradouros públicos, imóveis, chaminés, piscinas, parques, jardins e congêneres',
  '07.11': 'Decoração e jardinagem, inclusive corte e poda de árvores',
  '07.12': 'Controle e tratamento de efluentes de qualquer natureza e de agentes físicos, químicos e biológicos',
  '07.13':
    'Dedetização, desinfecção, desinsetização, imunização, higienização, desratização, pulverização e congêneres',
  '07.16':
    'Florestamento, reflorestamento, semeadura, adubação, reparação de solo, plantio, silagem, colheita, corte e descascamento de árvores, silvicultura, exploração florestal e dos serviços congêneres indissociáveis da formação, manutenção e colheita de florestas, para quaisquer fins e por quaisquer meios',
  '07.17': 'Escoramento, contenção de encostas e serviços congêneres',
  '07.18': 'Limpeza e dragagem de rios, portos, canais, baías, lagos, lagoas, represas, açudes e congêneres',
  '07.19': 'Acompanhamento e fiscalização da execução de obras de engenharia, arquitetura e urbanismo',
  '07.20':
    'Aerofotogrametria (inclusive interpretação), cartografia, mapeamento, levantamentos topográficos, batimétricos, geográficos, geodésicos, geológicos, geofísicos e congêneres',
  '07.21':
    'Pesquisa, perfuração, cimentação, mergulho, perfilagem, concretação, testemunhagem, pescaria, estimulação e outros serviços relacionados com a exploração e explotação de petróleo, gás natural e de outros recursos minerais',
  '07.22': 'Nucleação e bombardeamento de nuvens e congêneres',
  '08.01': 'Ensino regular pré-escolar, fundamental, médio e superior',
  '08.02':
    'Instrução, treinamento, orientação pedagógica e educacional, avaliação de conhecimentos de qualquer natureza',
  '09.01':
    'Hospedagem de qualquer natureza em hotéis, apart-service condominiais, flat, apart-hotéis, hotéis residência, residence-service, suite service, hotelaria marítima, motéis, pensões e congêneres; ocupação por temporada com fornecimento de serviço (o valor da alimentação e gorjeta, quando incluído no preço da diária, fica sujeito ao Imposto Sobre Serviços)',
  '09.02':
    'Agenciamento, organização, promoção, intermediação e execução de programas de turismo, passeios, viagens, excursões, hospedagens e congêneres',
  '09.03': 'Guias de turismo',
  '10.01':
    'Agenciamento, corretagem ou intermediação de câmbio, de seguros, de cartões de crédito, de planos de saúde e de planos de previdência privada',
  '10.02': 'Agenciamento, corretagem ou intermediação de títulos em geral, valores mobiliários e contratos quaisquer',
  '10.03': 'Agenciamento, corretagem ou intermediação de direitos de propriedade industrial, artística ou literária',
  '10.04':
    'Agenciamento, corretagem ou intermediação de contratos de arrendamento mercantil (leasing), de franquia (franchising) e de faturização (factoring)',
  '10.05':
    'Agenciamento, corretagem ou intermediação de bens móveis ou imóveis, não abrangidos em outros itens ou subitens, inclusive aqueles realizados no âmbito de Bolsas de Mercadorias e Futuros, por quaisquer meios',
  '10.06': 'Agenciamento marítimo',
  '10.07': 'Agenciamento de notícias',
  '10.08': 'Agenciamento de publicidade e propaganda, inclusive o agenciamento de veiculação por quaisquer meios',
  '10.09': 'Representação de qualquer natureza, inclusive comercial',
  '10.10': 'Distribuição de bens de terceiros',
  '11.01': 'Guarda e estacionamento de veículos terrestres automotores, de aeronaves e de embarcações',
  '11.02': 'Vigilância, segurança ou monitoramento de bens, pessoas e semoventes',
  '11.03': 'Escolta, inclusive de veículos e cargas',
  '11.04': 'Armazenamento, depósito, carga, descarga, arrumação e guarda de bens de qualquer espécie',
  '11.05':
    'Serviços relacionados ao monitoramento e rastreamento a distância, em qualquer via ou local, de veículos, cargas, pessoas e semoventes em circulação ou movimento, realizados por meio de telefonia móvel, transmissão de satélites, rádio ou qualquer outro meio, inclusive pelas empresas de Tecnologia da Informação Veicular, independentemente de o prestador de serviços ser proprietário ou não da infraestrutura de telecomunicações que utiliza',
  '12.01': 'Espetáculos teatrais',
  '12.02': 'Exibições cinematográficas',
  '12.03': 'Espetáculos circenses',
  '12.04': 'Programas de auditório',
  '12.05': 'Parques de diversões, centros de lazer e congêneres',
  '12.06': 'Boates, taxi-dancing e congêneres',
  '12.07': 'Shows, ballet, danças, desfiles, bailes, óperas, concertos, recitais, festivais e congêneres',
  '12.08': 'Feiras, exposições, congressos e congêneres',
  '12.09': 'Bilhares, boliches e diversões eletrônicas ou não',
  '12.10': 'Corridas e competições de animais',
  '12.11': 'Competições esportivas ou de destreza física ou intelectual, com ou sem a participação do espectador',
  '12.12': 'Execução de música',
  '12.13':
    'Produção, mediante ou sem encomenda prévia, de eventos, espetáculos, entrevistas, shows, ballet, danças, desfiles, bailes, teatros, óperas, concertos, recitais, festivais e congêneres',
  '12.14': 'Fornecimento de música para ambientes fechados ou não, mediante transmissão por qualquer processo',
  '12.15': 'Desfiles de blocos carnavalescos ou folclóricos, trios elétricos e congêneres',
  '12.16':
    'Exibição de filmes, entrevistas, musicais, espetáculos, shows, concertos, desfiles, óperas, competições esportivas, de destreza intelectual ou congêneres',
  '12.17': 'Recreação e animação, inclusive em festas e eventos de qualquer natureza',
  '13.02': 'Fonografia ou gravação de sons, inclusive trucagem, dublagem, mixagem e congêneres',
  '13.03': 'Fotografia e cinematografia, inclusive revelação, ampliação, cópia, reprodução, trucagem e congêneres',
  '13.04': 'Reprografia, microfilmagem e digitalização',
  '13.05':
    'Composição gráfica, inclusive confecção de impressos gráficos, fotocomposição, clicheria, zincografia, litografia e fotolitografia, exceto se destinados a posterior operação de comercialização ou industrialização, ainda que incorporados, de qualquer forma, a outra mercadoria que deva ser objeto de posterior circulação, tais como bulas, rótulos, etiquetas, caixas, cartuchos, embalagens e manuais técnicos e de instrução, quando ficarão sujeitos ao ICMS',
  '14.01':
    'Lubrificação, limpeza, lustração, revisão, carga e recarga, conserto, restauração, blindagem, manutenção e conservação de máquinas, veículos, aparelhos, equipamentos, motores, elevadores ou de qualquer objeto (exceto peças e partes empregadas, que ficam sujeitas ao ICMS)',
  '14.02': 'Assistência técnica',
  '14.03': 'Recondicionamento de motores (exceto peças e partes empregadas, que ficam sujeitas ao ICMS)',
  '14.04': 'Recauchutagem ou regeneração de pneus',
  '14.05':
    'Restauração, recondicionamento, acondicionamento, pintura, beneficiamento, lavagem, secagem, tingimento, galvanoplastia, anodização, corte, recorte, plastificação, costura, acabamento, polimento e congêneres de objetos quaisquer',
  '14.06':
    'Instalação e montagem de aparelhos, máquinas e equipamentos, inclusive montagem industrial, prestados ao usuário final, exclusivamente com material por ele fornecido',
  '14.07': 'Colocação de molduras e congêneres',
  '14.08': 'Encadernação, gravação e douração de livros, revistas e congêneres',
  '14.09': 'Alfaiataria e costura, quando o material for fornecido pelo usuário final, exceto aviamento',
  '14.10': 'Tinturaria e lavanderia',
  '14.11': 'Tapeçaria e reforma de estofamentos em geral',
  '14.12': 'Funilaria e lanternagem',
  '14.13': 'Carpintaria e serralheria',
  '14.14': 'Guincho intramunicipal, guindaste e içamento',
  '15.01':
    'Administração de fundos quaisquer, de consórcio, de cartão de crédito ou débito e congêneres, de carteira de clientes, de cheques pré-datados e congêneres',
  '15.02':
    'Abertura de contas em geral, inclusive conta-corrente, conta de investimentos e aplicação e caderneta de poupança, no País e no exterior, bem como a manutenção das referidas contas ativas e inativas',
  '15.03':
    'Locação e manutenção de cofres particulares, de terminais eletrônicos, de terminais de atendimento e de bens e equipamentos em geral',
  '15.04':
    'Fornecimento ou emissão de atestados em geral, inclusive atestado de idoneidade, atestado de capacidade financeira e congêneres',
  '15.05':
    'Cadastro, elaboração de ficha cadastral, renovação cadastral e congêneres, inclusão ou exclusão no Cadastro de Emitentes de Cheques sem Fundos - CCF ou em quaisquer outros bancos cadastrais',
  '15.06':
    'Emissão, reemissão e fornecimento de avisos, comprovantes e documentos em geral; abono de firmas; coleta e entrega de documentos, bens e valores; comunicação com outra agência ou com a administração central; licenciamento eletrônico de veículos; transferência de veículos; agenciamento fiduciário ou depositário; devolução de bens em custódia',
  '15.07':
    'Acesso, movimentação, atendimento e consulta a contas em geral, por qualquer meio ou processo, inclusive por telefone, fac-símile, internet e telex, acesso a terminais de atendimento, inclusive vinte e quatro horas; acesso a outro banco e à rede compartilhada; fornecimento de saldo, extrato e demais informações relativas a contas em geral, por qualquer meio ou processo',
  '15.08':
    'Emissão, reemissão, alteração, cessão, substituição, cancelamento e registro de contrato de crédito; estudo, análise e avaliação de operações de crédito; emissão, concessão, alteração ou contratação de aval, fiança, anuência e congêneres; serviços relativos à abertura de crédito, para quaisquer fins',
  '15.09':
    'Arrendamento mercantil (leasing) de quaisquer bens, inclusive cessão de direitos e obrigações, substituição de garantia, alteração, cancelamento e registro de contrato, e demais serviços relacionados ao arrendamento mercantil (leasing)',
  '15.10':
    'Serviços relacionados a cobranças, recebimentos ou pagamentos em geral, de títulos quaisquer, de contas ou carnês, de câmbio, de tributos e por conta de terceiros, inclusive os efetuados por meio eletrônico, automático ou por máquinas de atendimento; fornecimento de posição de cobrança, recebimento ou pagamento; emissão de carnês, fichas de compensação, impressos e documentos em geral',
  '15.11':
    'Devolução de títulos, protesto de títulos, sustação de protesto, manutenção de títulos, reapresentação de títulos, e demais serviços a eles relacionados',
  '15.12': 'Custódia em geral, inclusive de títulos e valores mobiliários',
  '15.13':
    'Serviços relacionados a operações de câmbio em geral, edição, alteração, prorrogação, cancelamento e baixa de contrato de câmbio; emissão de registro de exportação ou de crédito; cobrança ou depósito no exterior; emissão, fornecimento e cancelamento de cheques de viagem; fornecimento, transferência, cancelamento e demais serviços relativos a carta de crédito de importação, exportação e garantias recebidas; envio e recebimento de mensagens em geral relacionadas a operações de câmbio',
  '15.14':
    'Fornecimento, emissão, reemissão, renovação e manutenção de cartão magnético, cartão de crédito, cartão de débito, cartão salário e congêneres',
  '15.15':
    'Compensação de cheques e títulos quaisquer; serviços relacionados a depósito, inclusive depósito identificado, a saque de contas quaisquer, por qualquer meio ou processo, inclusive em terminais eletrônicos e de atendimento',
  '15.16':
    'Emissão, reemissão, liquidação, alteração, cancelamento e baixa de ordens de pagamento, ordens de crédito e similares, por qualquer meio ou processo; serviços relacionados à transferência de valores, dados, fundos, pagamentos e similares, inclusive entre contas em geral',
  '15.17':
    'Emissão, fornecimento, devolução, sustação, cancelamento e oposição de cheques quaisquer, avulso ou por talão',
  '15.18':
    'Serviços relacionados a crédito imobiliário, avaliação e vistoria de imóvel ou obra, análise técnica e jurídica, emissão, reemissão, alteração, transferência e renegociação de contrato, emissão e reemissão do termo de quitação e demais serviços relacionados a crédito imobiliário',
  '16.01': 'Serviços de transporte coletivo municipal rodoviário, metroviário, ferroviário e aquaviário de passageiros',
  '16.02': 'Outros serviços de transporte de natureza municipal',
  '17.01':
    'Assessoria ou consultoria de qualquer natureza, não contida em outros itens desta lista; análise, exame, pesquisa, coleta, compilação e fornecimento de dados e informações de qualquer natureza, inclusive cadastro e similares',
  '17.02':
    'Datilografia, digitação, estenografia, expediente, secretaria em geral, resposta audível, redação, edição, interpretação, revisão, tradução, apoio e infra-estrutura administrativa e congêneres',
  '17.03': 'Planejamento, coordenação, programação ou organização técnica, financeira ou administrativa',
  '17.04': 'Recrutamento, agenciamento, seleção e colocação de mão-de-obra',
  '17.05':
    'Fornecimento de mão-de-obra, mesmo em caráter temporário, inclusive de empregados ou trabalhadores, avulsos ou temporários, contratados pelo prestador de serviço',
  '17.06':
    'Propaganda e publicidade, inclusive promoção de vendas, planejamento de campanhas ou sistemas de publicidade, elaboração de desenhos, textos e demais materiais publicitários',
  '17.08': 'Franquia (franchising)',
  '17.09': 'Perícias, laudos, exames técnicos e análises técnicas',
  '17.10': 'Planejamento, organização e administração de feiras, exposições, congressos e congêneres',
  '17.11':
    'Organização de festas e recepções; bufê (exceto o fornecimento de alimentação e bebidas, que fica sujeito ao ICMS)',
  '17.12': 'Administração em geral, inclusive de bens e negócios de terceiros',
  '17.13': 'Leilão e congêneres',
  '17.14': 'Advocacia',
  '17.15': 'Arbitragem de qualquer espécie, inclusive jurídica',
  '17.16': 'Auditoria',
  '17.17': 'Análise de Organização e Métodos',
  '17.18': 'Atuária e cálculos técnicos de qualquer natureza',
  '17.19': 'Contabilidade, inclusive serviços técnicos e auxiliares',
  '17.20': 'Consultoria e assessoria econômica ou financeira',
  '17.21': 'Estatística',
  '17.22': 'Cobrança em geral',
  '17.23':
    'Assessoria, análise, avaliação, atendimento, consulta, cadastro, seleção, gerenciamento de informações, administração de contas a receber ou a pagar e em geral, relacionados a operações de faturização (factoring)',
  '17.24': 'Apresentação de palestras, conferências, seminários e congêneres',
  '17.25':
    'Inserção de textos, desenhos e outros materiais de propaganda e publicidade, em qualquer meio (exceto em livros, jornais, periódicos e nas modalidades de serviços de radiodifusão sonora e de sons e imagens de recepção livre e gratuita)',
  '18.01':
    'Serviços de regulação de sinistros vinculados a contratos de seguros; inspeção e avaliação de riscos para cobertura de contratos de seguros; prevenção e gerência de riscos seguráveis e congêneres',
  '19.01':
    'Serviços de distribuição e venda de bilhetes e demais produtos de loteria, bingos, cartões, pules ou cupons de apostas, sorteios, prêmios, inclusive os decorrentes de títulos de capitalização e congêneres',
  '20.01':
    'Serviços portuários, ferroportuários, utilização de porto, movimentação de passageiros, reboque de embarcações, rebocador escoteiro, atracação, desatracação, serviços de praticagem, capatazia, armazenagem de qualquer natureza, serviços acessórios, movimentação de mercadorias, serviços de apoio marítimo, de movimentação ao largo, serviços de armadores, estiva, conferência, logística e congêneres',
  '20.02':
    'Serviços aeroportuários, utilização de aeroporto, movimentação de passageiros, armazenagem de qualquer natureza, capatazia, movimentação de aeronaves, serviços de apoio aeroportuários, serviços acessórios, movimentação de mercadorias, logística e congêneres',
  '20.03':
    'Serviços de terminais rodoviários, ferroviários, metroviários, movimentação de passageiros, mercadorias, inclusive suas operações, logística e congêneres',
  '21.01': 'Serviços de registros públicos, cartorários e notariais',
  '22.01':
    'Serviços de exploração de rodovia mediante cobrança de preço ou pedágio dos usuários, envolvendo execução de serviços de conservação, manutenção, melhoramentos para adequação de capacidade e segurança de trânsito, operação, monitoração, assistência aos usuários e outros serviços definidos em contratos, atos de concessão ou de permissão ou em normas oficiais',
  '23.01': 'Serviços de programação e comunicação visual, desenho industrial e congêneres',
  '24.01': 'Serviços de chaveiros, confecção de carimbos, placas, sinalização visual, banners, adesivos e congêneres',
  '25.01':
    'Funerais, inclusive fornecimento de caixão, urna ou esquifes; aluguel de capela; transporte do corpo cadavérico; fornecimento de flores, coroas e outros paramentos; desembaraço de certidão de óbito; fornecimento de véu, essa e outros adornos; embalsamento, embelezamento, conservação ou restauração de cadáveres',
  '25.02': 'Translado intramunicipal e cremação de corpos e partes de corpos cadavéricos',
  '25.03': 'Planos ou convênio funerários',
  '25.04': 'Manutenção e conservação de jazigos e cemitérios',
  '25.05': 'Cessão de uso de espaços em cemitérios para sepultamento',
  '26.01':
    'Serviços de coleta, remessa ou entrega de correspondências, documentos, objetos, bens ou valores, inclusive pelos correios e suas agências franqueadas; courrier e congêneres',
  '27.01': 'Serviços de assistência social',
  '28.01': 'Serviços de avaliação de bens e serviços de qualquer natureza',
  '29.01': 'Serviços de biblioteconomia',
  '30.01': 'Serviços de biologia, biotecnologia e química',
  '31.01': 'Serviços técnicos em edificações, eletrônica, eletrotécnica, mecânica, telecomunicações e congêneres',
  '32.01': 'Serviços de desenhos técnicos',
  '33.01': 'Serviços de desembaraço aduaneiro, comissários, despachantes e congêneres',
  '34.01': 'Serviços de investigações particulares, detetives e congêneres',
  '35.01': 'Serviços de reportagem, assessoria de imprensa, jornalismo e relações públicas',
  '36.01': 'Serviços de meteorologia',
  '37.01': 'Serviços de artistas, atletas, modelos e manequins',
  '38.01': 'Serviços de museologia',
  '39.01': 'Serviços de ourivesaria e lapidação (quando o material for fornecido pelo tomador do serviço)',
  '40.01': 'Obras de arte sob encomenda',
};

/** By national code. A subitem that is not split has the one code that ends in 01. */
export const DESDOBROS: Readonly<Record<string, string>> = {
  '010301':
    'Processamento de dados, textos, imagens, vídeos, páginas eletrônicas, aplicativos e sistemas de informação, entre outros formatos, e congêneres',
  '010302':
    'Armazenamento ou hospedagem de dados, textos, imagens, vídeos, páginas eletrônicas, aplicativos e sistemas de informação, entre outros formatos, e congêneres',
  '010901':
    'Disponibilização, sem cessão definitiva, de conteúdos de áudio por meio da internet (exceto a distribuição de conteúdos pelas prestadoras de Serviço de Acesso Condicionado, de que trata a Lei nº 12.485, de 12 de setembro de 2011, sujeita ao ICMS)',
  '010902':
    'Disponibilização, sem cessão definitiva, de conteúdos de vídeo, imagem e texto por meio da internet, respeitada a imunidade de livros, jornais e periódicos (exceto a distribuição de conteúdos pelas prestadoras de Serviço de Acesso Condicionado, de que trata a Lei nº 12.485, de 12 de setembro de 2011, sujeita ao ICMS)',
  '030301':
    'Exploração de salões de festas, centro de convenções, stands e congêneres, para realização de eventos ou negócios de qualquer natureza',
  '030302':
    'Exploração de escritórios virtuais e congêneres, para realização de eventos ou negócios de qualquer natureza',
  '030303':
    'Exploração de quadras esportivas, estádios, ginásios, canchas e congêneres, para realização de eventos ou negócios de qualquer natureza',
  '030304':
    'Exploração de auditórios, casas de espetáculos e congêneres, para realização de eventos ou negócios de qualquer natureza',
  '030305':
    'Exploração de parques de diversões e congêneres, para realização de eventos ou negócios de qualquer natureza',
  '030401':
    'Locação, sublocação, arrendamento, direito de passagem ou permissão de uso, compartilhado ou não, de ferrovia',
  '030402':
    'Locação, sublocação, arrendamento, direito de passagem ou permissão de uso, compartilhado ou não, de rodovia',
  '030403':
    'Locação, sublocação, arrendamento, direito de passagem ou permissão de uso, compartilhado ou não, de postes, cabos, dutos e condutos de qualquer natureza',
  '040101': 'Medicina',
  '040102': 'Biomedicina',
  '040201': 'Análises clínicas e congêneres',
  '040202': 'Patologia e congêneres',
  '040203': 'Eletricidade médica (eletroestimulação de nervos e musculos, cardioversão, etc) e congêneres',
  '040204': 'Radioterapia, quimioterapia e congêneres',
  '040205': 'Ultra-sonografia, ressonância magnética, radiologia, tomografia e congêneres',
  '040301': 'Hospitais e congêneres',
  '040302': 'Laboratórios e congêneres',
  '040303': 'Clínicas, sanatórios, manicômios, casas de saúde, prontos-socorros, ambulatórios e congêneres',
  '040801': 'Terapia ocupacional',
  '040802': 'Fisioterapia',
  '040803': 'Fonoaudiologia',
  '041701': 'Casas de repouso e congêneres',
  '041702': 'Casas de recuperação e congêneres',
  '041703': 'Creches e congêneres',
  '041704': 'Asilos e congêneres',
  '050101': 'Medicina veterinária',
  '050102': 'Zootecnia',
  '050201': 'Hospitais e congêneres, na área veterinária',
  '050202': 'Clínicas, ambulatórios, prontos-socorros e congêneres, na área veterinária',
  '070101': 'Engenharia e congêneres',
  '070102': 'Agronomia e congêneres',
  '070103': 'Agrimensura e congêneres',
  '070104': 'Arquitetura, urbanismo e congêneres',
  '070105': 'Geologia e congêneres',
  '070106': 'Paisagismo e congêneres',
  '070201':
    'Execução, por administração, de obras de construção civil, hidráulica ou elétrica e de outras obras semelhantes, inclusive sondagem, perfuração de poços, escavação, drenagem e irrigação, terraplanagem, pavimentação, concretagem e a instalação e montagem de produtos, peças e equipamentos (exceto o fornecimento de mercadorias produzidas pelo prestador de serviços fora do local da prestação dos serviços, que fica sujeito ao ICMS)',
  '070202':
    'Execução, por empreitada ou subempreitada, de obras de construção civil, hidráulica ou elétrica e de outras obras semelhantes, inclusive sondagem, perfuração de poços, escavação, drenagem e irrigação, terraplanagem, pavimentação, concretagem e a instalação e montagem de produtos, peças e equipamentos (exceto o fornecimento de mercadorias produzidas pelo prestador de serviços fora do local da prestação dos serviços, que fica sujeito ao ICMS)',
  '070301':
    'Elaboração de planos diretores, estudos de viabilidade, estudos organizacionais e outros, relacionados com obras e serviços de engenharia',
  '070302': 'Elaboração de anteprojetos, projetos básicos e projetos executivos para trabalhos de engenharia',
  '070501':
    'Reparação, conservação e reforma de edifícios e congêneres (exceto o fornecimento de mercadorias produzidas pelo prestador dos serviços, fora do local da prestação dos serviços, que fica sujeito ao ICMS)',
  '070502':
    'Reparação, conservação e reforma de estradas, pontes, portos e congêneres (exceto o fornecimento de mercadorias produzidas pelo prestador dos serviços, fora do local da prestação dos serviços, que fica sujeito ao ICMS)',
  '070601':
    'Colocação e instalação de tapetes, carpetes, cortinas e congêneres, com material fornecido pelo tomador do serviço',
  '070602':
    'Colocação e instalação de assoalhos, revestimentos de parede, vidros, divisórias, placas de gesso e congêneres, com material fornecido pelo tomador do serviço',
  '070901': 'Varrição, coleta e remoção de lixo, rejeitos e outros resíduos quaisquer',
  '070902':
    'Incineração, tratamento, reciclagem, separação e destinação final de lixo, rejeitos e outros resíduos quaisquer',
  '071001': 'Limpeza, manutenção e conservação de vias e logradouros públicos, parques, jardins e congêneres',
  '071002': 'Limpeza, manutenção e conservação de imóveis, chaminés, piscinas e congêneres',
  '071101': 'Decoração',
  '071102': 'Jardinagem, inclusive corte e poda de árvores',
  '072001': 'Aerofotogrametria (inclusive interpretação), cartografia, mapeamento e congêneres',
  '072002': 'Levantamentos batimétricos, geográficos, geodésicos, geológicos, geofísicos e congêneres',
  '072003': 'Levantamentos topográficos e congêneres',
  '080101': 'Ensino regular pré-escolar, fundamental e médio',
  '080102': 'Ensino regular superior',
  '090101':
    'Hospedagem em hotéis, hotelaria marítima e congêneres (o valor da alimentação e gorjeta, quando incluído no preço da diária, fica sujeito ao Imposto Sobre Serviços)',
  '090102':
    'Hospedagem em pensões, albergues, pousadas, hospedarias, ocupação por temporada com fornecimento de serviços e congêneres (o valor da alimentação e gorjeta, quando incluído no preço da diária, fica sujeito ao Imposto Sobre Serviços)',
  '090103':
    'Hospedagem em motéis e congêneres (o valor da alimentação e gorjeta, quando incluído no preço da diária, fica sujeito ao Imposto Sobre Serviços)',
  '090104':
    'Hospedagem em apart-service condominiais, flat, apart-hotéis, hotéis residência, residence-service, suite service e congêneres (o valor da alimentação e gorjeta, quando incluído no preço da diária, fica sujeito ao Imposto Sobre Serviços)',
  '090201':
    'Agenciamento e intermediação de programas de turismo, passeios, viagens, excursões, hospedagens e congêneres',
  '090202':
    'Organização, promoção e execução de programas de turismo, passeios, viagens, excursões, hospedagens e congêneres',
  '100101': 'Agenciamento, corretagem ou intermediação de câmbio',
  '100102': 'Agenciamento, corretagem ou intermediação de seguros',
  '100103': 'Agenciamento, corretagem ou intermediação de cartões de crédito',
  '100104': 'Agenciamento, corretagem ou intermediação de planos de saúde',
  '100105': 'Agenciamento, corretagem ou intermediação de planos de previdência privada',
  '100201': 'Agenciamento, corretagem ou intermediação de títulos em geral e valores mobiliários',
  '100202': 'Agenciamento, corretagem ou intermediação de contratos quaisquer',
  '100401': 'Agenciamento, corretagem ou intermediação de contratos de arrendamento mercantil (leasing)',
  '100402': 'Agenciamento, corretagem ou intermediação de contratos de franquia (franchising)',
  '100403': 'Agenciamento, corretagem ou intermediação de faturização (factoring)',
  '100501':
    'Agenciamento, corretagem ou intermediação de bens móveis ou imóveis, não abrangidos em outros itens ou subitens, por quaisquer meios',
  '100502':
    'Agenciamento, corretagem ou intermediação de bens móveis ou imóveis realizados no âmbito de Bolsas de Mercadorias e Futuros, por quaisquer meios',
  '110101': 'Guarda e estacionamento de veículos terrestres automotores',
  '110102': 'Guarda e estacionamento de aeronaves e de embarcações',
  '110401': 'Armazenamento, depósito, guarda de bens de qualquer espécie',
  '110402': 'Carga, descarga, arrumação de bens de qualquer espécie',
  '120901': 'Bilhares',
  '120902': 'Boliches',
  '120903': 'Diversões eletrônicas ou não',
  '141301': 'Carpintaria',
  '141302': 'Serralheria',
  '141401': 'Guincho intramunicipal',
  '141402': 'Guindaste e içamento',
  '150101': 'Administração de fundos quaisquer e congêneres',
  '150102': 'Administração de consórcio e congêneres',
  '150103': 'Administração de cartão de crédito ou débito e congêneres',
  '150104': 'Administração de carteira de clientes e congêneres',
  '150105': 'Administração de cheques pré-datados e congêneres',
  '150201': 'Abertura de conta-corrente no País, bem como a manutenção da referida conta ativa e inativa',
  '150202': 'Abertura de conta-corrente no exterior, bem como a manutenção da referida conta ativa e inativa',
  '150203':
    'Abertura de conta de investimentos e aplicação no País, bem como a manutenção da referida conta ativa e inativa',
  '150204':
    'Abertura de conta de investimentos e aplicação no exterior, bem como a manutenção da referida conta ativa e inativa',
  '150205': 'Abertura de caderneta de poupança no País, bem como a manutenção da referida conta ativa e inativa',
  '150206': 'Abertura de caderneta de poupança no exterior, bem como a manutenção da referida conta ativa e inativa',
  '150207':
    'Abertura de contas em geral no País, não abrangida em outro subitem, bem como a manutenção das referidas contas ativas e inativas',
  '150208':
    'Abertura de contas em geral no exterior, não abrangida em outro subitem, bem como a manutenção das referidas contas ativas e inativas',
  '150301': 'Locação de cofres particulares',
  '150302': 'Manutenção de cofres particulares',
  '150303': 'Locação de terminais eletrônicos',
  '150304': 'Manutenção de terminais eletrônicos',
  '150305': 'Locação de terminais de atendimento',
  '150306': 'Manutenção de terminais de atendimento',
  '150307': 'Locação de bens e equipamentos em geral',
  '150308': 'Manutenção de bens e equipamentos em geral',
  '150501': 'Cadastro, elaboração de ficha cadastral, renovação cadastral e congêneres',
  '150502': 'Inclusão no Cadastro de Emitentes de Cheques sem Fundos - CCF',
  '150503': 'Exclusão no Cadastro de Emitentes de Cheques sem Fundos - CCF',
  '150504': 'Inclusão em quaisquer outros bancos cadastrais',
  '150505': 'Exclusão em quaisquer outros bancos cadastrais',
  '150601': 'Emissão, reemissão e fornecimento de avisos, comprovantes e documentos em geral',
  '150602': 'Abono de firmas',
  '150603': 'Coleta e entrega de documentos, bens e valores',
  '150604': 'Comunicação com outra agência ou com a administração central',
  '150605': 'Licenciamento eletrônico de veículos',
  '150606': 'Transferência de veículos',
  '150607': 'Agenciamento fiduciário ou depositário',
  '150608': 'Devolução de bens em custódia',
  '150701':
    'Acesso, movimentação, atendimento e consulta a contas em geral, por qualquer meio ou processo, inclusive por telefone, fac-símile, internet e telex',
  '150702': 'Acesso a terminais de atendimento, inclusive vinte e quatro horas',
  '150703': 'Acesso a outro banco e à rede compartilhada',
  '150704':
    'Fornecimento de saldo, extrato e demais informações relativas a contas em geral, por qualquer meio ou processo',
  '150801': 'Emissão, reemissão, alteração, cessão, substituição, cancelamento e registro de contrato de crédito',
  '150802': 'Estudo, análise e avaliação de operações de crédito',
  '150803': 'Emissão, concessão, alteração ou contratação de aval, fiança, anuência e congêneres',
  '150804': 'Serviços relativos à abertura de crédito, para quaisquer fins',
  '151001':
    'Serviços relacionados a cobranças em geral, de títulos quaisquer, de contas ou carnês, de câmbio, de tributos e por conta de terceiros, inclusive os efetuados por meio eletrônico, automático ou por máquinas de atendimento',
  '151002':
    'Serviços relacionados a recebimentos em geral, de títulos quaisquer, de contas ou carnês, de câmbio, de tributos e por conta de terceiros, inclusive os efetuados por meio eletrônico, automático ou por máquinas de atendimento',
  '151003':
    'Serviços relacionados a pagamentos em geral, de títulos quaisquer, de contas ou carnês, de câmbio, de tributos e por conta de terceiros, inclusive os efetuados por meio eletrônico, automático ou por máquinas de atendimento',
  '151004': 'Serviços relacionados a fornecimento de posição de cobrança, recebimento ou pagamento',
  '151005': 'Serviços relacionados a emissão de carnês, fichas de compensação, impressos e documentos em geral',
  '151301':
    'Serviços relacionados a operações de câmbio em geral, edição, alteração, prorrogação, cancelamento e baixa de contrato de câmbio',
  '151302': 'Serviços relacionados a emissão de registro de exportação ou de crédito',
  '151303': 'Serviços relacionados a cobrança ou depósito no exterior',
  '151304': 'Serviços relacionados a emissão, fornecimento e cancelamento de cheques de viagem',
  '151305':
    'Serviços relacionados a fornecimento, transferência, cancelamento e demais serviços relativos a carta de crédito de importação, exportação e garantias recebidas',
  '151306': 'Serviços relacionados a envio e recebimento de mensagens em geral relacionadas a operações de câmbio',
  '151401':
    'Fornecimento, emissão, reemissão de cartão magnético, cartão de crédito, cartão de débito, cartão salário e congêneres',
  '151402': 'Renovação de cartão magnético, cartão de crédito, cartão de débito, cartão salário e congêneres',
  '151403': 'Manutenção de cartão magnético, cartão de crédito, cartão de débito, cartão salário e congêneres',
  '151501': 'Compensação de cheques e títulos quaisquer',
  '151502':
    'Serviços relacionados a depósito, inclusive depósito identificado, a saque de contas quaisquer, por qualquer meio ou processo, inclusive em terminais eletrônicos e de atendimento',
  '151601':
    'Emissão, reemissão, liquidação, alteração, cancelamento e baixa de ordens de pagamento, ordens de crédito e similares, por qualquer meio ou processo',
  '151602':
    'Serviços relacionados à transferência de valores, dados, fundos, pagamentos e similares, inclusive entre contas em geral',
  '151701': 'Emissão e fornecimento de cheques quaisquer, avulso ou por talão',
  '151702': 'Devolução de cheques quaisquer, avulso ou por talão',
  '151703': 'Sustação, cancelamento e oposição de cheques quaisquer, avulso ou por talão',
  '151801': 'Serviços relacionados a crédito imobiliário, de avaliação e vistoria de imóvel ou obra',
  '151802': 'Serviços relacionados a crédito imobiliário, de análise técnica e jurídica',
  '151803':
    'Serviços relacionados a crédito imobiliário, de emissão, reemissão, alteração, transferência e renegociação de contrato',
  '151804': 'Serviços relacionados a crédito imobiliário, de emissão e reemissão do termo de quitação',
  '151805': 'Demais serviços relacionados a crédito imobiliário',
  '160101': 'Serviços de transporte coletivo municipal rodoviário de passageiros',
  '160102': 'Serviços de transporte coletivo municipal metroviário de passageiros',
  '160103': 'Serviços de transporte coletivo municipal ferroviário de passageiros',
  '160104': 'Serviços de transporte coletivo municipal aquaviário de passageiros',
  '170101': 'Assessoria ou consultoria de qualquer natureza, não contida em outros itens desta lista',
  '170102':
    'Análise, exame, pesquisa, coleta, compilação e fornecimento de dados e informações de qualquer natureza, inclusive cadastro e similares',
  '170201': 'Datilografia, digitação, estenografia e congêneres',
  '170202': 'Expediente, secretaria em geral, apoio e infra-estrutura administrativa e congêneres',
  '170203': 'Resposta audível e congêneres',
  '170204': 'Redação, edição, revisão e congêneres',
  '170205': 'Interpretação, tradução e congêneres',
  '170301': 'Planejamento, coordenação, programação ou organização técnica',
  '170302': 'Planejamento, coordenação, programação ou organização financeira',
  '170303': 'Planejamento, coordenação, programação ou organização administrativa',
  '171001': 'Planejamento, organização e administração de feiras, exposições, e congêneres',
  '171002': 'Planejamento, organização e administração de congressos e congêneres',
  '171101': 'Organização de festas e recepções',
  '171102': 'Bufê (exceto o fornecimento de alimentação e bebidas, que fica sujeito ao ICMS)',
  '180101': 'Serviços de regulação de sinistros vinculados a contratos de seguros e congêneres',
  '180102': 'Serviços de inspeção e avaliação de riscos para cobertura de contratos de seguros e congêneres',
  '180103': 'Serviços de prevenção e gerência de riscos seguráveis e congêneres',
  '190101':
    'Serviços de distribuição e venda de bilhetes e demais produtos de loteria, cartões, pules ou cupons de apostas, sorteios, prêmios, inclusive os decorrentes de títulos de capitalização e congêneres',
  '190102': 'Serviços de distribuição e venda de bingos e congêneres',
  '230101': 'Serviços de programação e comunicação visual e congêneres',
  '230102': 'Serviços de desenho industrial e congêneres',
  '240101': 'Serviços de chaveiros, confecção de carimbos e congêneres',
  '240102': 'Serviços de placas, sinalização visual, banners, adesivos e congêneres',
  '250201': 'Translado intramunicipal de corpos e partes de corpos cadavéricos',
  '250202': 'Cremação de corpos e partes de corpos cadavéricos',
  '260101':
    'Serviços de coleta, remessa ou entrega de correspondências, documentos, objetos, bens ou valores, inclusive pelos correios e suas agências franqueadas',
  '260102': 'Serviços de courrier e congêneres',
  '300101': 'Serviços de biologia e biotecnologia',
  '300102': 'Serviços de química',
  '310101': 'Serviços técnicos em edificações e congêneres',
  '310102': 'Serviços técnicos em eletrônica, eletrotécnica e congêneres',
  '310103': 'Serviços técnicos em mecânica e congêneres',
  '310104': 'Serviços técnicos em telecomunicações e congêneres',
  '350101': 'Serviços de reportagem e jornalismo',
  '350102': 'Serviços de assessoria de imprensa',
  '350103': 'Serviços de relações públicas',
};
